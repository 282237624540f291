package dev.lz78j.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lz78j.cli.files.Metadata;
import dev.lz78j.cli.terminal.StandardStreams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command in this process, on files in a fresh directory. */
abstract class CommandFixture {
  static final byte[] TEXT = "aaabaabbbaaaaaaaba$".getBytes(US_ASCII);

  /** What a run left behind. In {@code err}, names are relative to the directory. */
  record Result(int status, ByteArrayOutputStream stdout, String err) {
    byte[] bytes() {
      return stdout.toByteArray();
    }

    String out() {
      return stdout.toString(UTF_8);
    }

    Result succeeds() {
      assertEquals(0, status, err);
      return this;
    }

    void saysInOneLine(int expectedStatus, String... parts) {
      assertEquals(expectedStatus, status, err);
      assertEquals(1, err.lines().count(), err);
      assertFalse(err.contains("Exception"), err);
      assertContains(err, parts);
    }
  }

  @TempDir Path dir;
  InputStream stdin = InputStream.nullInputStream();
  boolean outIsTerminal;
  boolean errIsTerminal;

  /** Runs a command line, whose words are split at spaces. {@code @} stands for the directory. */
  Result run(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    StandardStreams streams =
        new StandardStreams(stdin, out, err, outIsTerminal, errIsTerminal, null);
    int status = Main.run(streams, words(line).toArray(String[]::new));
    return new Result(status, out, relative(err.toString(UTF_8)));
  }

  Result pipe(byte[] input, String line) {
    stdin = new ByteArrayInputStream(input);
    return run(line);
  }

  List<String> words(String line) {
    return Arrays.stream(line.split(" ", -1))
        .filter(word -> !word.isEmpty())
        .map(word -> word.replace("@", dir + "/"))
        .toList();
  }

  String relative(String text) {
    return text.replace(dir + "/", "");
  }

  Path write(String name, byte[] content) throws IOException {
    Files.createDirectories(dir.resolve(name).getParent());
    return Files.write(dir.resolve(name), content);
  }

  byte[] read(String name) throws IOException {
    return Files.readAllBytes(dir.resolve(name));
  }

  byte[] textOf(String name) {
    return run("decompress -c @" + name).succeeds().bytes();
  }

  /** Writes the RePair grammar of "ababa". */
  void writeRePair(String stem) throws IOException {
    write(stem + ".R", new byte[] {2, 0, 0, 0, 'a', 'b', 0, 0, 0, 0, 1, 0, 0, 0});
    write(stem + ".C", new byte[] {2, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0});
  }

  /** Writes a grammar for 2^{@code exponent} times the letter a. */
  void writeRun(String name, int exponent) throws IOException {
    StringBuilder rules = new StringBuilder("X0 -> \"a\"\n");
    for (int i = 0; i < exponent; i++) {
      rules.append("X" + (i + 1) + " -> X" + i + " X" + i + "\n");
    }
    write(name, rules.toString().getBytes(US_ASCII));
  }

  /** Returns everything but the directories, temporary files included. */
  List<String> files() throws IOException {
    try (Stream<Path> all = Files.walk(dir)) {
      return all.filter(file -> !Files.isDirectory(file, NOFOLLOW_LINKS))
          .map(file -> dir.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  void assertFiles(String... names) throws IOException {
    assertEquals(List.of(names), files());
  }

  void assumePosix() {
    assumeTrue(Metadata.isPosix(dir), "needs a POSIX file system");
  }

  Path fifo(String name) throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/mkfifo")), "needs mkfifo");
    Path fifo = dir.resolve(name);
    assertEquals(0, new ProcessBuilder("/usr/bin/mkfifo", fifo.toString()).start().waitFor());
    return fifo;
  }

  static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no '" + part + "' in: " + text);
    }
  }

  static byte[] gzip(byte[] text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text);
    }
    return bytes.toByteArray();
  }

  static byte[] gzipWithTrailingByte() throws IOException {
    byte[] bytes = Arrays.copyOf(gzip(TEXT), gzip(TEXT).length + 1);
    bytes[bytes.length - 1] = 'x';
    return bytes;
  }

  static byte[] gzipWithWrongChecksum() throws IOException {
    byte[] bytes = gzip(TEXT);
    bytes[bytes.length - 8] ^= 1;
    return bytes;
  }

  static byte[] noise(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }
}

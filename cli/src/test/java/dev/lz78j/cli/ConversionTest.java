package dev.lz78j.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionTest extends CommandFixture {
  @ParameterizedTest
  @CsvSource({
    "transcode, a.gz, a.lz78",
    "transcode, a.GZ, a.lz78",
    "transcode, a.tgz, a.tar.lz78",
    "transcode, a.tar.gz, a.tar.lz78",
    "transcode, a.bin, a.bin.lz78",
    "transcode, a.c, a.c.lz78",
    "transcode, .gz, .gz.lz78",
    "transcode --to z, a.gz, a.Z",
    "grammar, a.gz, a.slp"
  })
  void outputIsNamedAfterItsSource(String command, String source, String output)
      throws IOException {
    write(source, gzip(TEXT));
    assertEquals("", run(command + " @" + source).succeeds().err());
    assertEquals(Set.of(source, output), Set.copyOf(files()));
    assertArrayEquals(TEXT, textOf(output));
  }

  @Test
  void compressAppendsAndNeverSniffs() throws IOException {
    write("a.gz", gzip(TEXT));
    run("compress @a.gz").succeeds();
    assertArrayEquals(gzip(TEXT), textOf("a.gz.lz78"));
  }

  @Test
  void decompressStripsTheEndingOrAsksForAName() throws IOException {
    write("a.tgz", gzip(TEXT));
    write("b", gzip(TEXT));
    run("decompress @a.tgz @b").saysInOneLine(1, "b: ", "-o");
    assertFiles("a.tar", "a.tgz", "b");
    assertArrayEquals(TEXT, read("a.tar"));
  }

  @Test
  void pipesAndEnginesGiveTheSameBytes() throws IOException {
    byte[] expected = pipe(TEXT, "compress").succeeds().bytes();
    for (String engine : List.of("index", "scan")) {
      Result result = pipe(gzip(TEXT), "transcode -v --engine " + engine + " -");
      result.saysInOneLine(0, "stdin: gzip", engine + " engine: ");
      assertArrayEquals(expected, result.bytes());
    }
  }

  @Test
  void codeWidthReachesTheHeader() {
    assertEquals((byte) (0x80 | 12), pipe(TEXT, "compress --to Z -b12").succeeds().bytes()[2]);
  }

  @Test
  void severalInputsToStdoutAreMembers() throws IOException {
    write("a", "one".getBytes(US_ASCII));
    write("b", "two".getBytes(US_ASCII));
    assertEquals("onetwo", pipe(run("compress -c @a @b").bytes(), "decompress").succeeds().out());
  }

  @Test
  void nothingIsOverwrittenWithoutForce() throws IOException {
    write("a.gz", gzip(TEXT));
    write("a.lz78", TEXT);
    run("transcode @a.gz").saysInOneLine(1, "a.lz78: already exists", "-f");
    run("factors @a.gz -o @a.lz78").saysInOneLine(1, "a.lz78: already exists", "-f");
    assertArrayEquals(TEXT, read("a.lz78"));
    run("transcode -f @a.gz").succeeds();
    assertArrayEquals(TEXT, textOf("a.lz78"));
  }

  @Test
  void failureLeavesTheEarlierOutput() throws IOException {
    write("a.gz", gzipWithWrongChecksum());
    write("a.lz78", TEXT);
    run("transcode -f --rm @a.gz").saysInOneLine(1, "a.gz: bad gzip data", "offset");
    assertFiles("a.gz", "a.lz78");
    assertArrayEquals(TEXT, read("a.lz78"));
    run("test --no-verify @a.gz").succeeds();
  }

  @ParameterizedTest
  @ValueSource(strings = {"transcode", "decompress", "factors", "repack"})
  void theInputIsNeverTheOutput(String command) throws IOException {
    assumePosix();
    Path source = write("a.gz", gzip(TEXT));
    Files.createLink(dir.resolve("hard"), source);
    Files.createSymbolicLink(dir.resolve("soft"), source);
    for (String output : List.of("./hard", "hard", "soft")) {
      run(command + " -f @hard -o @" + output).saysInOneLine(1, "same file");
    }
    run(command + " -f @a.gz -o @hard").saysInOneLine(1, "same file");
    assertArrayEquals(gzip(TEXT), read("hard"));
  }

  @Test
  void timeAndPermissionsAreKept() throws IOException {
    assumePosix();
    Path source = write("a.gz", gzip(TEXT));
    Set<PosixFilePermission> mode = PosixFilePermissions.fromString("r-xr-----");
    Files.setLastModifiedTime(source, FileTime.fromMillis(1_000_000_000_000L));
    Files.setPosixFilePermissions(source, mode);
    run("transcode --rm @a.gz").succeeds();
    Path output = dir.resolve("a.lz78");
    assertEquals(mode, Files.getPosixFilePermissions(output));
    assertEquals(1_000_000_000_000L, Files.getLastModifiedTime(output).toMillis());
    run("factors @a.lz78 -o @list").succeeds();
    assertEquals(
        "rw-------",
        PosixFilePermissions.toString(Files.getPosixFilePermissions(dir.resolve("list"))));
  }

  @Test
  @Timeout(60)
  void aFifoIsWrittenInPlace() throws Exception {
    Path fifo = fifo("fifo");
    write("a.gz", gzip(TEXT));
    CompletableFuture<Result> writer =
        CompletableFuture.supplyAsync(() -> run("decompress --rm @a.gz -o @fifo"));
    try (InputStream in = Files.newInputStream(fifo)) {
      assertArrayEquals(TEXT, in.readNBytes(100));
    }
    writer.get().saysInOneLine(0, "not removed");
    assertFalse(Files.isRegularFile(fifo));
    assertFiles("a.gz", "fifo");
  }

  @ParameterizedTest
  @CsvSource({"transcode, a.lz78", "transcode --to Z, a.Z", "decompress, a", "grammar, a.slp"})
  void removeTakesBothRePairFiles(String command, String output) throws IOException {
    writeRePair("a");
    run(command + " --rm @a.R @a.C").succeeds();
    assertFiles(output);
    assertEquals("ababa", run("extract @" + output).succeeds().out());
  }

  @Test
  void removeSparesAFileThatOnlySharesARePairName() throws IOException {
    write("a.R", gzip(TEXT));
    write("a.C", TEXT);
    run("transcode --rm @a.R").succeeds();
    assertFiles("a.C", "a.lz78");
  }

  @Test
  void removeSparesWhatTheOutputDoesNotHold() throws IOException {
    write("a.gz", gzipWithTrailingByte());
    write("b.gz", gzip(TEXT));
    run("transcode --strict @a.gz").saysInOneLine(1, "a.gz");
    assertContains(run("transcode --rm @a.gz").succeeds().err(), "ignored", "not removed");
    run("transcode --rm -c @b.gz").saysInOneLine(0, "not removed");
    assertEquals("", run("transcode -qf --rm @a.gz").succeeds().err());
    assertFiles("a.gz", "a.lz78", "b.gz");
  }

  @Test
  void errorsNameTheFileTheCauseAndTheRemedy() throws IOException {
    write("plain", TEXT);
    write("noise", noise(1 << 20));
    writeRun("run.grammar", 55);
    writeRePair("half");
    Files.delete(dir.resolve("half.C"));
    run("transcode @plain").saysInOneLine(1, "plain: ", "lz78 compress", "--from");
    run("transcode @missing").saysInOneLine(1, "missing: no such file");
    run("transcode @.").saysInOneLine(1, "is a directory", "-r");
    run("transcode @half.R").saysInOneLine(1, "half.R: half.C: ", "missing");
    run("transcode @run.grammar").saysInOneLine(1, "run.grammar: ", "--max-length");
    run("test --max-rules 9 @run.grammar").saysInOneLine(1, "--max-rules");
    run("compress --memory 1M @noise").saysInOneLine(1, "--memory", "--dictionary");
    run("compress @plain -o @no/out").saysInOneLine(1, "no/out: cannot write");
    run("test @a\nb\033[2J").saysInOneLine(1, "a\\nb\\u001b[2J");
    assertFiles("half.R", "noise", "plain", "run.grammar");
  }

  @Test
  void unreadableInputIsOneLine() throws IOException {
    assumePosix();
    Path source = Files.setPosixFilePermissions(write("a.gz", gzip(TEXT)), Set.of());
    assumeFalse(Files.isReadable(source), "the superuser can read every file");
    run("transcode @a.gz").saysInOneLine(1, "a.gz: permission denied");
  }

  @Test
  void runningOutOfHeapIsOneLine() {
    stdin =
        new ByteArrayInputStream(TEXT) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            throw new OutOfMemoryError();
          }
        };
    run("compress").saysInOneLine(1, "stdin: out of memory", "JAVA_OPTS=-Xmx");
    pipe(TEXT, "compress --memory 1P").saysInOneLine(0, "warning", "JAVA_OPTS=-Xmx");
  }
}

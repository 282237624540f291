package dev.lz78j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What only a process of its own can show: signals, real descriptors, a small heap. */
@Timeout(120)
class ProcessTest extends CommandFixture {
  private final List<Process> children = new ArrayList<>();

  @AfterEach
  void endChildren() {
    children.forEach(Process::destroyForcibly);
  }

  @Test
  void terminationRemovesTheTemporaryFileWhichIsPrivate() throws Exception {
    assumePosix();
    writeRun("run.grammar", 43);
    Process child = start(command("transcode --engine scan @run.grammar"));
    while (files().size() == 1) {
      assertTrue(child.isAlive());
      Thread.sleep(10);
    }
    Set<PosixFilePermission> mode = Files.getPosixFilePermissions(dir.resolve(files().get(0)));
    assertEquals("rw-------", PosixFilePermissions.toString(mode));
    child.toHandle().destroy();
    Result result = finish(child);
    assertEquals(128 + 15, result.status());
    assertEquals("", result.err());
    assertFiles("run.grammar");
  }

  @Test
  void aClosedPipeIsQuiet() throws Exception {
    writeRun("run.grammar", 43);
    Process child = start(command("decompress -c @run.grammar"));
    assertEquals('a', child.getInputStream().read());
    child.getInputStream().close();
    assertEquals("", finish(child).succeeds().err());
  }

  @Test
  void aFullDiskIsOneLine() throws Exception {
    File full = new File("/dev/full");
    assumeTrue(full.canWrite(), "needs /dev/full");
    write("a", TEXT);
    finish(start(command("compress -c @a").redirectOutput(full)))
        .saysInOneLine(1, "a: stdout: cannot write");
  }

  @Test
  void aRedirectionOntoTheInputIsRefused() throws Exception {
    assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")), "needs descriptors that have names");
    File file = write("a", TEXT).toFile();
    finish(start(command("compress -c @a").redirectOutput(ProcessBuilder.Redirect.appendTo(file))))
        .saysInOneLine(1, "same file");
    assertArrayEquals(TEXT, read("a"));
  }

  @Test
  void aSmallHeapNamesItsRemedy() throws Exception {
    write("noise", noise(1 << 24));
    finish(start(command("compress @noise"))).saysInOneLine(1, "noise: ", "JAVA_OPTS=-Xmx");
    assertFiles("noise");
  }

  @Test
  void aMillionMembersAreListedInASmallHeap() throws Exception {
    byte[] member = pipe(new byte[] {'a'}, "compress").bytes();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(dir.resolve("many")))) {
      for (int i = 0; i < 1_000_000; i++) {
        out.write(member);
      }
    }
    finish(start(command("list --json @many -o @listed"))).succeeds();
    assertContains(new String(read("listed"), UTF_8), "\"members\": 1000000,");
  }

  @Test
  void aFolderMayHaveTheNameOfACommand() throws Exception {
    write("test/a.gz", gzipWithWrongChecksum());
    finish(start(command("-tr test").directory(dir.toFile()))).saysInOneLine(1, "a.gz", "CRC");
    finish(start(command("-v test").directory(dir.toFile()))).saysInOneLine(2, "must come first");
  }

  @Test
  void anOutputMayHaveTheNameOfAnOption() throws Exception {
    write("v", TEXT);
    finish(start(command("-f -o -1 v").directory(dir.toFile()))).succeeds();
    assertArrayEquals(TEXT, read("v"));
    assertArrayEquals(TEXT, textOf("-1"));
  }

  private ProcessBuilder command(String line) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-Xmx32m", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(words(line));
    ProcessBuilder builder = new ProcessBuilder(command);
    // The JVM announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder;
  }

  private Process start(ProcessBuilder builder) throws IOException {
    Process child = builder.start();
    children.add(child);
    return child;
  }

  private Result finish(Process child) throws IOException, InterruptedException {
    int status = child.waitFor();
    String err = relative(new String(child.getErrorStream().readAllBytes(), UTF_8));
    return new Result(status, new ByteArrayOutputStream(), err);
  }
}

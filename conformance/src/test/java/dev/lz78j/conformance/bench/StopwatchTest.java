package dev.lz78j.conformance.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lz78j.conformance.bench.Stopwatch.Entrant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StopwatchTest {
  @TempDir Path folder;

  @Test
  void entrantsTakeTurns() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs /bin/sh");
    new Stopwatch(3, folder.resolve("errors")).medians(List.of(signing("a"), signing("b")));
    assertEquals("ababab", Files.readString(folder.resolve("log")));
  }

  private Entrant signing(String name) {
    ProcessBuilder command = new ProcessBuilder("/bin/sh", "-c", "printf " + name + " >>log");
    return new Entrant(
        command.directory(folder.toFile()), folder.resolve(name), Stopwatch.NO_CUT_OFF);
  }
}

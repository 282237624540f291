package dev.lz78j.conformance.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StopwatchTest {
  @TempDir Path folder;
  private Stopwatch stopwatch;

  @BeforeEach
  void needsShell() {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs /bin/sh");
    stopwatch = new Stopwatch(3, folder.resolve("errors"));
  }

  @Test
  void entrantsTakeTurns() throws IOException {
    stopwatch.medians(List.of(entrant("printf a >>log"), entrant("printf b >>log")));
    assertEquals("ababab", Files.readString(folder.resolve("log")));
  }

  @Test
  void everyRunIsFedAnew() throws IOException {
    stopwatch.medians(List.of(entrant("cat >>log").fedBy(shell("printf a"))));
    assertEquals("aaa", Files.readString(folder.resolve("log")));
  }

  @Test
  void failureOfTheFeederFailsTheRun() {
    assertThrows(IOException.class, () -> stopwatch.once(entrant("cat").fedBy(shell("exit 1"))));
  }

  private Entrant entrant(String script) {
    return new Entrant(shell(script), folder.resolve("output"));
  }

  private ProcessBuilder shell(String script) {
    return new ProcessBuilder("/bin/sh", "-c", script).directory(folder.toFile());
  }
}

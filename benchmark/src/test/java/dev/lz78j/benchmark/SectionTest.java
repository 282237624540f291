package dev.lz78j.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SectionTest {
  private static final Command MISSING = Command.tool("no-such-program").named("missing");

  @TempDir Path folder;

  @BeforeEach
  void needsShell() {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs /bin/sh");
  }

  @Test
  void rowsThatShareAPeerTakeTurnsWithIt() throws IOException {
    measure(
        row(logging("a"), logging("P")),
        row(logging("b"), logging("P")),
        row(logging("c"), logging("Q").running(Command.Turns.FIRST)));
    assertEquals("aPbaPbaPb" + "cQcc", log());
  }

  @Test
  void everyRunIsFedAnew() throws IOException {
    measure(row(shell("cat >>\"$0\"").fedBy(shell("printf a"))));
    assertEquals("aaa", log());
  }

  @Test
  void failureOfTheFeederFailsTheRun() {
    assertThrows(IOException.class, () -> measure(row(shell("cat").fedBy(shell("exit 1")))));
  }

  @Test
  void peerThatFallsFarBehindIsGivenUpForGood() throws IOException {
    Command slow = shell("printf P >>\"$0\"; exec sleep 600").running(Command.Turns.WHILE_CLOSE);
    String table = measure(row(logging("a"), slow).withSameOutputs());
    assertEquals("aPaa", log());
    assertTrue(table.contains("| over "), table);
  }

  @Test
  void missingProgramIsSkippedVisibly() throws IOException {
    assertEquals(
        """

        ## Heading

        | Job | Time |
        |---|---|
        | row | skipped: no-such-program is not installed |
        """,
        measure(row(logging("a"), MISSING)));
    assertTrue(measure(row(logging("a"), logging("P"), MISSING)).contains("| not run |"));
  }

  @Test
  void differentOutputsFailRatherThanSkip() throws IOException {
    Command toFile = Command.of("/bin/sh", "-c", "printf a >\"$0\"", Command.OUTPUT);
    measure(row(toFile, shell("printf a")).withSameOutputs());
    assertThrows(
        IOException.class, () -> measure(row(toFile, shell("printf ab")).withSameOutputs()));
  }

  @Test
  void goalsJudgeTheRatio() {
    assertEquals(
        Map.of(
            "Ratio", "0.75 ×",
            "At most", "0.8 ×: met",
            "Aim", "0.55 ×: **missed**",
            "Memory, at most 1.1 ×", "1.20 ×: **missed**"),
        cells(Goal.time(0.8, 0.55).andMemory(1.1)));
    assertEquals(
        Map.of("Speed", "13.33 ×", "At least", "10 ×: met", "Aim", "20 ×: **missed**"),
        cells(Goal.speed(10, 20).perByte(10)));
  }

  private static Map<String, String> cells(Goal goal) {
    Map<String, String> cells = new LinkedHashMap<>();
    goal.fill(cells, Timing.of(3, 120), Timing.of(4, 100));
    return cells;
  }

  private String measure(Row... rows) throws IOException {
    return new Section("Heading", rows).measure(3, folder).toString();
  }

  private static Row row(Command ours, Command... peers) {
    return Row.of("row", ours, Goal.time(1), peers);
  }

  private Command logging(String letter) {
    return shell("printf " + letter + " >>\"$0\"");
  }

  /** The script has the name of the log as {@code $0}. */
  private Command shell(String script) {
    return Command.of("/bin/sh", "-c", script, folder.resolve("log")).named("peer");
  }

  private String log() throws IOException {
    return Files.readString(folder.resolve("log"));
  }
}

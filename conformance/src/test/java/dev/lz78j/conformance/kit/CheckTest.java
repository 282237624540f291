package dev.lz78j.conformance.kit;

import static dev.lz78j.conformance.kit.VectorsTest.FOLDER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lz78j.conformance.kit.Vector.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kit passes commands that are right, and names the vectors of those that are not. */
class CheckTest {
  /** LZ78 in awk, which shares nothing with the oracle. */
  private static final String FACTORIZER =
      """
      od -An -v -tu1 "$1" | awk 'BEGIN { at = 0 }
        { for (i = 1; i <= NF; i++) {
            pair = at "\\t" $i
            if (pair in number) at = number[pair]
            else { print pair; number[pair] = ++count; at = 0 } } }
        END { if (at) print pair }'
      """;

  @TempDir Path scratch;

  private record Outcome(int status, String report) {
    List<String> failed() {
      return report
          .lines()
          .filter(line -> line.startsWith("FAIL "))
          .map(line -> line.split(" ", -1)[1])
          .toList();
    }
  }

  @BeforeEach
  void needsShell() {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs /bin/sh");
  }

  @Test
  void rightCommandsPass() throws Exception {
    int all = Vector.readTable(FOLDER).size();
    assertEquals(
        new Outcome(0, all + " of " + all + " vectors passed\n"),
        check("--decode", decoder(), "--factors", script(FACTORIZER)));
  }

  @Test
  void decoderThatAcceptsDamageFails() throws Exception {
    String decoder = decoder();
    Files.copy(scratch.resolve("example.lz78"), scratch.resolve("crc.lz78"));
    Outcome outcome = check("--decode", decoder);
    assertEquals(1, outcome.status);
    assertEquals(List.of("invalid/crc.lz78"), outcome.failed());
  }

  @Test
  void warningMayBeAnErrorButMayLoseNoText() throws Exception {
    String decoder = decoder();
    Files.delete(scratch.resolve("zeros-between.lz78"));
    Files.writeString(scratch.resolve("zeros-between.slp"), "aababaababaab");
    Outcome outcome = check("--decode", decoder, "--only=zeros-between");
    assertEquals(List.of("doubtful/zeros-between.slp"), outcome.failed());
    assertTrue(outcome.report.contains("offset 13 on, and has 13 bytes where 26"), outcome.report);
  }

  @Test
  void factorizerThatDropsAnUnfinishedPhraseFails() throws Exception {
    Outcome outcome = check("--factors", script(FACTORIZER.replace("if (at)", "if (0)")));
    assertEquals(1, outcome.status);
    assertTrue(outcome.report.contains("line 4 is absent, and should be \"2\\t99\\n\""));
    assertTrue(outcome.failed().contains("texts/unfinished-deep.txt"), outcome.report);
  }

  @Test
  void factorizerWithNumbersOfSixteenBitsFails() throws Exception {
    Outcome outcome = check("--factors", script(FACTORIZER.replace("++count", "++count % 65536")));
    assertEquals(List.of("texts/many-phrases.txt"), outcome.failed());
  }

  @Test
  void commandThatIsMissingHangsOrFloodsHasNotRefused() throws Exception {
    for (String command : List.of("no-such-program", "sleep 600; :", "yes")) {
      Outcome outcome = check("--decode", command, "--only", "crc.slp", "--timeout", "1");
      assertEquals(List.of("invalid/crc.slp"), outcome.failed(), command);
    }
  }

  @Test
  void commandMayConsumeItsFile() throws Exception {
    assertEquals(0, check("--decode", "rm", "--only", "/empty.slp").status);
    assertTrue(Files.exists(FOLDER.resolve("valid/empty.slp")));
  }

  @Test
  void judgingNothingIsAnError() {
    assertThrows(IllegalArgumentException.class, this::check);
    assertThrows(IllegalArgumentException.class, () -> check("--decode"));
    assertThrows(IllegalArgumentException.class, () -> check("--decode", "cat", "--only", ".txt"));
  }

  @Test
  void scriptNeedsNoBuild() throws Exception {
    ProcessBuilder command =
        new ProcessBuilder("/bin/sh", Path.of("check").toAbsolutePath().toString());
    command.command().addAll(List.of("--factors", "cat", "--only", "one-byte"));
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = command.directory(scratch.toFile()).redirectErrorStream(true).start();
    String report = new String(process.getInputStream().readAllBytes(), UTF_8);
    Outcome outcome = new Outcome(process.waitFor(), report);
    assertEquals(1, outcome.status, report);
    assertEquals(List.of("texts/one-byte.txt"), outcome.failed());
  }

  /** Returns a command that looks a file's text up by its name, and fails if there is none. */
  private String decoder() throws IOException {
    for (Vector vector : VectorsTest.files().filter(v -> v.result() != Result.REFUSE).toList()) {
      Files.write(
          scratch.resolve(Path.of(vector.file()).getFileName()), vector.naiveOutput(FOLDER));
    }
    return script("cat \"${0%/*}/${1##*/}\"");
  }

  private String script(String text) throws IOException {
    return "sh '" + Files.writeString(Files.createTempFile(scratch, "script", ""), text) + "'";
  }

  private Outcome check(String... args) throws IOException, InterruptedException {
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    int status = Check.run(FOLDER, List.of(args), new PrintStream(report, true, UTF_8));
    return new Outcome(status, report.toString(UTF_8));
  }
}

package dev.lz78j.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.cli.terminal.Sizes;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest extends CommandFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "transcode",
        "compress",
        "decompress",
        "test",
        "list",
        "factors",
        "stats",
        "profile",
        "grammar",
        "extract",
        "digest",
        "compare",
        "ncd",
        "repack"
      })
  void everyCommandHasHelpWithExamples(String command) {
    assertContains(run("--help").succeeds().out(), "\n  " + command + " ", "Examples:");
    String help = run(command + " --help").succeeds().out();
    assertContains(help, "Examples:\n", "  lz78 " + command + " ", "--memory", "-q");
    assertEquals(help, run("help " + command).succeeds().out());
  }

  @ParameterizedTest
  @CsvSource({
    "transcode, --engine --dictionary --from, --max-nesting",
    "compress, --engine --dictionary, --no-verify --max-rules",
    "decompress, --from --strict, --engine --dictionary",
    "test, --from --no-verify, --engine --dictionary",
    "list, --json --strict, --engine --dictionary --from",
    "extract, --offset --from, --engine --dictionary",
    "grammar, --engine --max-rules, --dictionary",
    "repack, --max-nesting --dictionary, --rm"
  })
  void helpListsOnlyTheOptionsThatDoSomething(String command, String listed, String omitted) {
    String help = run(command + " --help").succeeds().out();
    assertContains(help, listed.split(" ", -1));
    for (String option : omitted.split(" ", -1)) {
      assertFalse(help.contains(option), option);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"compress", "decompress", "test", "list", "extract", "grammar"})
  void theOtherOptionsStayAccepted(String command) {
    String idle = " --engine scan --dictionary 9 --max-nesting 2 --max-rules 999 --no-verify";
    pipe(pipe(TEXT, "compress").bytes(), command + idle).succeeds();
  }

  @Test
  void versionComesFromTheBuild() {
    assertTrue(run("--version").succeeds().out().matches("lz78 \\d+\\.\\d+\\S*\\R"));
  }

  @Test
  void noArgumentsIsWrongUsageOnATerminal() {
    outIsTerminal = true;
    Result result = run("");
    assertEquals(2, result.status());
    assertContains(result.err(), "Usage: lz78");
  }

  @ParameterizedTest
  @CsvSource({
    "frobnicate, unknown command",
    "transcode --frobnicate, --frobnicate",
    "transcode --to Z -b 9, 10 to 16",
    "transcode --to Z -b 17, 10 to 16",
    "transcode -b 12, --to Z",
    "transcode --to gzip, --to",
    "transcode --from rar, zstd",
    "transcode --engine fast, --engine",
    "transcode --dictionary 0, dictionary",
    "transcode --dictionary 2^40, --dictionary",
    "transcode --memory lots, --memory",
    "transcode --memory 0, memory",
    "transcode --member-size 0, member size",
    "decompress -k --rm @a.gz, -k",
    "-T 2 stats @a.gz, must come first",
    "--json @a.gz, needs -l",
    "-f -o, --output",
    "--frobnicate, --frobnicate",
    "transcode --max-length 2^63, --max-length",
    "transcode --max-nesting 0, nesting",
    "transcode -T -1, --threads",
    "transcode -c -o @out @a.gz, -c and -o",
    "transcode -o @out @a.gz @b.gz, -o takes one",
    "transcode --to Z -c @a.gz @b.gz, concatenated",
    "transcode - -, only once",
    "compress --from gzip, plain",
    "extract --offset -1, --offset",
    "ncd, files",
    "ncd --json --format csv @a.gz, --json",
    "ncd --measure gzip @a.gz, lzjd",
    "compare @a.gz @a.gz @b.gz, two",
    "compare --threshold 101, 0 to 100",
    "repack @a.gz, -o",
    "repack @a.gz -o @out.tgz, .tar or .zip"
  })
  void wrongUsageIsOneLineAndWritesNothing(String line, String hint) throws IOException {
    write("a.gz", gzip(TEXT));
    write("b.gz", gzip(TEXT));
    Result result = run(line);
    result.saysInOneLine(2, hint, "--help");
    assertEquals("", result.out());
    assertFiles("a.gz", "b.gz");
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1000, 1000", "64k, 65536", "3MiB, 3145728", "2GB, 2147483648", "2^5, 32"})
  void sizesAreBinary(String text, long value) {
    assertEquals(value, Sizes.parse(text));
  }

  @Test
  void progressIsShownOnlyOnATerminalAndIsErased() {
    assertEquals("", pipe(TEXT, "compress").succeeds().err());
    errIsTerminal = true;
    String drawn = pipe(TEXT, "compress").succeeds().err();
    assertTrue(drawn.matches("(\r[^\r]+/s *\r)+\r +\r"), drawn);
    assertEquals("", pipe(TEXT, "compress -q").succeeds().err());
  }

  @Test
  void binaryDataGoesToATerminalOnlyByForce() throws IOException {
    outIsTerminal = true;
    Result refused = pipe(TEXT, "compress");
    refused.saysInOneLine(1, "terminal", "-f");
    assertEquals("", refused.out());
    byte[] packed = pipe(TEXT, "compress -f").succeeds().bytes();
    assertArrayEquals(TEXT, pipe(packed, "decompress").succeeds().bytes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "transcode",
        "compress",
        "decompress",
        "test",
        "list",
        "stats",
        "profile",
        "stats --json",
        "grammar",
        "extract --length 0",
        "digest",
        "ncd"
      })
  void noNameSteersATerminal(String command) throws IOException {
    assumePosix();
    outIsTerminal = true;
    write("d/a\033[2J\007.lz78", pipe(TEXT, "compress -f").bytes());
    write("d/b\033[2J\007.gz", gzipWithTrailingByte());
    Result result = run(command + " -rv @d");
    String shown = result.out() + result.err();
    assertContains(shown, "\\u001b[2J");
    assertFalse(shown.contains("\033") || shown.contains("\007"), shown);
  }

  @ParameterizedTest
  @CsvSource({
    "transcode, true",
    "stats, true",
    "decompress -c, false",
    "test, false",
    "grammar, false",
    "transcode --to Z, false"
  })
  void aSmallerDictionaryIsAdvisedOnlyWhereItHelps(String command, boolean helps)
      throws IOException {
    write("a", pipe(noise(1 << 20), "compress").bytes());
    Result refused = run(command + " --memory 300K @a");
    refused.saysInOneLine(1, "raise --memory");
    assertEquals(helps, refused.err().contains("--dictionary"), refused.err());
  }
}

package dev.lz78j.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GzipHabitsTest extends CommandFixture {
  @ParameterizedTest
  @ValueSource(strings = {"", "-", "-c", "-9", "-k", "-cnf -T2", "--best"})
  void withoutACommandStandardInputIsCompressed(String line) {
    assertArrayEquals(pipe(TEXT, "compress").bytes(), pipe(TEXT, line).succeeds().bytes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-d", "-dc", "-cd", "-kd -", "--decompress --stdout", "-d -- -"})
  void dDecompresses(String line) {
    assertArrayEquals(TEXT, pipe(pipe(TEXT, "").bytes(), line).succeeds().bytes());
  }

  @Test
  void filesAreConvertedTestedAndListed() throws IOException {
    write("a", TEXT);
    run("@a").succeeds();
    run("-tk @a.lz78").succeeds();
    assertEquals(run("list @a.lz78").out(), run("-l @a.lz78").succeeds().out());
    // The letters of a value are no flags.
    run("-do@told @a.lz78").succeeds();
    assertArrayEquals(TEXT, read("told"));
    assertFiles("a", "a.lz78", "told");
    pipe(gzipWithWrongChecksum(), "-t").saysInOneLine(1, "CRC");
  }

  @Test
  void listShowsMembersSizesAndPhrases() throws IOException {
    byte[] file = pipe("aaaaaab".getBytes(US_ASCII), "--member-size 3").succeeds().bytes();
    write("d/a.lz78", file);
    write("d/b.gz", gzip(TEXT));
    String fields =
        "\"members\": 3, \"size\": "
            + file.length
            + ", \"length\": 7, \"ratio\": 15.571, \"phrases\": 5}\n";
    assertEquals(
        "{\"file\": \"d/a.lz78\", " + fields, relative(run("list --json -r @d").succeeds().out()));
    assertEquals("{\"file\": \"-\", " + fields, pipe(file, "list --json").succeeds().out());
    assertContains(
        run("list -v @d/a.lz78").succeeds().out(), "Members", "member 3 at 74, text at 6");
    assertContains(
        pipe(pipe(new byte[0], "").bytes(), "-l --json").succeeds().out(), "\"ratio\": null");
    run("list @d/b.gz").saysInOneLine(1, "not in lz78 format", "lz78 stats");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "-d", "-t", "-k", "-9n", "--best", "--rm", "test"})
  void aValueIsNeverTakenForOptions(String value) throws IOException {
    write("a", TEXT);
    run("-f -S " + value + " @a").succeeds();
    run("compress -f --suffix " + value + " @a").succeeds();
    assertFiles("a", "a" + value);
    assertArrayEquals(TEXT, read("a"));
    assertArrayEquals(TEXT, textOf("a" + value));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--to Z", "--to Z -b 12", "--to=Z -b12 -9", "--member-size 4 -k"})
  void readingIgnoresTheOptionsForWriting(String options) {
    byte[] packed = pipe(TEXT, options).succeeds().bytes();
    assertArrayEquals(TEXT, pipe(packed, options + " -d").succeeds().bytes());
    pipe(packed, options + " -tcf").succeeds();
    assertContains(pipe(pipe(TEXT, "").bytes(), options + " -l").succeeds().out(), "Members");
  }

  @Test
  void helpIsThatOfTheChosenCommand() {
    assertEquals(run("decompress --help").out(), run("-d --help").succeeds().out());
  }

  @Test
  void forceCopiesPlainInputToStandardOutputOnly() throws IOException {
    write("d/a", TEXT);
    write("d/b.gz", gzip(TEXT));
    write("d/c.R", TEXT);
    write("d/empty", new byte[0]);
    String text = new String(TEXT, US_ASCII);
    assertEquals(text.repeat(2), run("-dcf @d/a @d/empty @d/b.gz").succeeds().out());
    assertEquals(text.repeat(3), run("decompress -rcf @d").succeeds().out());
    assertEquals(text, pipe(TEXT, "-df").succeeds().out());
    run("-dc @d/a").saysInOneLine(1, "-cf");
    run("-df @d/a -o @out").saysInOneLine(1, "not in a known");
    pipe(gzipWithWrongChecksum(), "-dcf").saysInOneLine(1, "CRC");
    byte[] packed = pipe(TEXT, "").bytes();
    pipe(Arrays.copyOf(packed, packed.length - 1), "-dcf").saysInOneLine(1, "truncated");
  }
}

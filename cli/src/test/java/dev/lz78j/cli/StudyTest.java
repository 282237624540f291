package dev.lz78j.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The commands that print facts about a text. */
class StudyTest extends CommandFixture {
  @Test
  void factorsOfThePapersExample() throws IOException {
    String expected = "0\t97\n1\t97\n0\t98\n2\t98\n3\t98\n2\t97\n6\t97\n3\t97\n0\t36\n";
    assertEquals(expected, pipe(TEXT, "factors").succeeds().out());
    assertEquals("", pipe(gzip(TEXT), "factors -o @list").succeeds().out());
    assertEquals(expected, new String(read("list"), US_ASCII));
  }

  @Test
  void factorsAgreeWithAHashMapOverManyBuffers() {
    byte[] text = noise(100_000);
    assertEquals(naiveFactors(text), pipe(text, "factors --from plain").succeeds().out());
  }

  @Test
  void factorsRestartWithTheDictionary() {
    byte[] text = "aaaaaa".getBytes(US_ASCII);
    assertEquals("0\t97\n1\t97\n".repeat(2), pipe(text, "factors --dictionary 2").out());
  }

  @Test
  void statsAreOneEscapedObjectALineInInputOrder() throws IOException {
    assumePosix();
    writeRun("a\"\n.grammar", 20);
    writeRePair("b");
    String json = run("stats --json -T2 --engine index @a\"\n.grammar @b.R").succeeds().out();
    List<String> lines = relative(json).lines().toList();
    assertEquals(2, lines.size());
    // 1 + 2 + ... + 1447 falls short of 2^20, and one repeated phrase makes up the rest.
    assertContains(
        lines.get(0),
        "{\"file\": \"a\\\"\\n.grammar\", \"format\": \"grammar\", ",
        "\"length\": 1048576, ",
        "\"phrases\": 1448, \"longest\": 1447, \"engine\": \"index\", \"kernel\": ");
    assertContains(lines.get(1), "\"format\": \"repair\", \"input\": 26, \"length\": 5, ");
  }

  @Test
  void statsAreATableByDefault() {
    assertContains(pipe(TEXT, "stats").succeeds().out(), "length   19 bytes\n", "phrases  9\n");
  }

  @Test
  void extractGivesWhatThereIs() throws IOException {
    assertEquals("baab", pipe(gzip(TEXT), "extract --offset 3 --length 4").succeeds().out());
    Result overlong = pipe(TEXT, "extract --offset 17 --length 1K");
    overlong.saysInOneLine(0, "warning", "2 of the 1024");
    assertEquals("a$", overlong.out());
    pipe(TEXT, "extract --offset 20 --length 1 -o @part").saysInOneLine(1, "past the end");
    assertFiles();
    writeRun("run.grammar", 43);
    assertEquals("aaa", run("extract --offset 7T --length 3 @run.grammar").succeeds().out());
  }

  @Test
  void distancesAreIndependentOfTheLocale() throws IOException {
    write("x", "aaa".getBytes(US_ASCII));
    write("y.gz", gzip("b".getBytes(US_ASCII)));
    // C(x) = 2, C(y) = 1, C(xx) = 3, C(xy) = C(yx) = 3, C(yy) = 2.
    assertEquals(
        "{\"files\": [\"x\", \"y.gz\"], \"distances\": [[0.5, 1.0], [1.0, 1.0]]}\n",
        relative(run("ncd --json @x @y.gz").succeeds().out()));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertContains(relative(run("ncd @x @y.gz").out()), "   1  0.5000  1.0000  x\n");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void distancesNeedEveryFile() throws IOException {
    write("x", TEXT);
    write("bad.gz", gzipWithWrongChecksum());
    for (String other : List.of("missing", "bad.gz")) {
      Result result = run("ncd @x @" + other);
      result.saysInOneLine(1, other + ": ");
      assertEquals("", result.out());
    }
  }

  private static String naiveFactors(byte[] text) {
    Map<String, Integer> numbers = new HashMap<>();
    StringBuilder lines = new StringBuilder();
    int parent = 0;
    for (int i = 0; i < text.length; i++) {
      String line = parent + "\t" + (text[i] & 0xff) + "\n";
      Integer known = numbers.putIfAbsent(line, numbers.size() + 1);
      if (known == null || i == text.length - 1) {
        lines.append(line);
      }
      parent = known == null ? 0 : known;
    }
    return lines.toString();
  }
}

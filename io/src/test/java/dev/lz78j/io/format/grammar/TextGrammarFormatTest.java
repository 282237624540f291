package dev.lz78j.io.format.grammar;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.hex;
import static dev.lz78j.io.format.rules.GrammarProbe.assertFails;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Slp;
import dev.lz78j.io.format.rules.GrammarProbe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextGrammarFormatTest {
  private static final String SAMPLE =
      "# Grüße\nB -> A 'é😀'\n\nA -> 'a' \"#\\n\"\nS -> B A # end\n";

  private final GrammarProbe probe = new GrammarProbe(new TextGrammarFormat());

  private String read(String source) throws IOException {
    return probe.text(source.getBytes(UTF_8));
  }

  private void assertCorrupt(String cause, String source) {
    probe.assertCorrupt(cause, source.getBytes(UTF_8));
  }

  @Test
  void readsTheExamples() throws IOException {
    assertEquals("aababaababaab", probe.text(Path.of("../examples/paper.grammar")));
    Slp fibonacci = probe.grammar(Files.readAllBytes(Path.of("../examples/fibonacci.grammar")));
    assertEquals(86_267_571_272L, fibonacci.length());
    assertArrayEquals(ascii("abaababaabaab"), fibonacci.extract(0, 13));
  }

  @Test
  void readsEscapesAndEmptyBodies() throws IOException {
    assertEquals("\007\b\f\n\r\t\013\0\\'\"", read("S -> '\\a\\b\\f\\n\\r\\t\\v\\0\\\\\\'\\\"'"));
    assertEquals("\351\303\251\303\251", read("S -> '\\xE9\\u00e9\\U000000e9'"));
    assertEquals("\"'", read("E ->\nX₁ -> ''\nS -> E'\"'X₁\"'\"E"));
    assertEquals("", read("S ->"));
  }

  @Test
  void editorsChangeNothing() throws IOException {
    String expected = new String("a#\né😀a#\n".getBytes(UTF_8), ISO_8859_1);
    List<String> spellings =
        List.of(
            SAMPLE,
            SAMPLE.replace("\n", "\r\n"),
            SAMPLE.replace("\n", "\r"),
            SAMPLE.replace(" ", "\t"),
            SAMPLE.replace(" ", "\u00a0"),
            SAMPLE.replace(" -> ", "->"),
            SAMPLE.replace(" -> ", "→"),
            SAMPLE.strip(),
            SAMPLE + "\032",
            SAMPLE.replace(" # end\n", "\032"),
            "#" + "😀".repeat(700) + "\n" + SAMPLE);
    for (String spelling : spellings) {
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
        assertEquals(expected, probe.text(spelling.getBytes(charset)), charset);
        assertEquals(expected, probe.text(("\ufeff" + spelling).getBytes(charset)), charset);
      }
    }
  }

  @Test
  void namesTheLineOfABadEncoding() {
    String cause = "line 3: the text is not valid UTF-8, so the file probably is in a legacy code";
    probe.assertCorrupt(cause, "A -> 'a'\r\n\r\nS -> 'é'\r\n".getBytes(ISO_8859_1));
    probe.assertCorrupt(cause, "A -> 'a'\n\né".getBytes(ISO_8859_1));
    probe.assertCorrupt("line 1: the text is not valid UTF-16LE", hex("fffe 5300 20"));
    probe.assertCorrupt("line 1: the text is not valid UTF-32LE", hex("23000000 00d80000"));
  }

  @Test
  void namesTheLineOfEveryFault() {
    assertCorrupt("line 2: U+201C is a curly quote", "\nS -> “a”");
    assertCorrupt("line 1: the string has no closing \"; a curly quote", "S -> \"a”\n");
    assertCorrupt("line 2: the string has no closing '", "\r\nS -> 'a\r\nb'");
    assertCorrupt("line 1: expected -> after S, but found '='", "S = 'a'");
    assertCorrupt("line 1: expected a name or a quoted string, but found '|'", "S -> 'a' | 'b'");
    assertCorrupt("line 1: no escape begins with 'q'", "S -> '\\q'");
    assertCorrupt("line 1: expected 2 hexadecimal digits", "S -> '\\x4'");
    assertCorrupt("line 1: there are no octal escapes", "S -> '\\012'");
    assertCorrupt("line 1: U+D83D is not a character", "S -> '\\ud83d'");
    assertCorrupt("line 1: a name is longer", "S".repeat(256) + " ->");
    assertCorrupt("line 2: text follows a Ctrl-Z", "A -> 'a'\n\032S -> A");
    assertCorrupt("line 1: U+001B begins a terminal's colour code", "\033[32mS -> 'a'");
    assertCorrupt("line 1: the file has no rule", "");
    assertCorrupt("line 2: rule B is not defined", "A -> 'a'\nS -> A B");
    assertCorrupt("line 1: rule B is not defined", "Unused -> B\nS -> 'a'");
    assertCorrupt("line 3: rule A is already defined on line 1", "A ->\n\nA -> 'a'");
    assertCorrupt(
        "line 2: rule S is in a cycle: it uses itself, through A on line 1", "A->S\nS->A");
    probe.assertSurvivesDamage(SAMPLE.getBytes(UTF_8));
    probe.assertSurvivesDamage(SAMPLE.getBytes(UTF_16LE));
  }

  @Test
  void warnsWhenTheStartSeemsToComeFirst() throws IOException {
    List<String> warnings = new ArrayList<>();
    GrammarProbe listening = probe.with(options -> options.withWarningListener(warnings::add));
    listening.grammar(SAMPLE.getBytes(UTF_8));
    assertEquals(1, listening.grammar(ascii("S -> A A\nA -> 'a'")).length());
    assertEquals(List.of("line 1: rule S is never used; the start is rule A on line 2"), warnings);
  }

  @Test
  void readsAMillionRulesDeep() throws IOException {
    StringBuilder source = new StringBuilder("R0 -> 'a'\n");
    for (int i = 1; i <= 1_000_000; i++) {
      source.append('R').append(i).append(" -> R").append(i - 1).append(" 'b'\n");
    }
    byte[] data = ascii(source.toString());
    assertEquals(1_000_000, probe.grammar(data).height());
    GrammarProbe small = probe.with(options -> options.withMemoryLimit(1 << 20));
    assertFails(LimitExceededException.class, "memory limit", () -> small.grammar(data));
  }
}

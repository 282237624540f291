package dev.lz78j.io.format.sequitur;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lz78j.io.format.rules.GrammarProbe;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SequiturFormatTest {
  private static final String SAMPLE =
      "0 -> 2 1 2 \n1 -> _ \\n \\t \\\\ \\( \\) \\_ \\7 \n2 -> \r \0 \377 \r \n";

  private final GrammarProbe probe = new GrammarProbe(new SequiturFormat());

  @Test
  void readsTheCorpus() throws IOException {
    probe.assertReadsCorpus("abra.sequitur", "alice.sequitur");
  }

  @Test
  void readsEscapesAndRawBytes() throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\n\n")) {
      byte[] data = SAMPLE.replace("\n", lineEnd).getBytes(ISO_8859_1);
      assertEquals("\r\0\377\r \n\t\\()_7\r\0\377\r", probe.text(data));
    }
    assertEquals("", probe.text(ascii("0 -> \n")));
  }

  @Test
  void noticesEveryTruncation() {
    byte[] data = SAMPLE.getBytes(ISO_8859_1);
    for (int length = 0; length < data.length; length++) {
      probe.assertCorrupt("line ", Arrays.copyOf(data, length));
    }
  }

  @Test
  void refusesBadInput() {
    probe.assertCorrupt("start rule 0 is missing", ascii("1 -> a \n"));
    probe.assertCorrupt("line 2: rule 7 is not defined", ascii("0 -> 1 \n1 -> 7 \n"));
    probe.assertCorrupt("line 1: rule 0 is in a cycle", ascii("0 -> a 0 \n"));
    probe.assertCorrupt("line 1: expected a space", ascii("0 -> ab \n"));
    probe.assertCorrupt("line 1: a backslash", ascii("0 -> \\q \n"));
    probe.assertCorrupt("line 2: expected a rule's number", ascii("0 -> a \nhello\n"));
    probe.assertSurvivesDamage(SAMPLE.getBytes(ISO_8859_1));
  }
}

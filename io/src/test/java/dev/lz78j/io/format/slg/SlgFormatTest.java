package dev.lz78j.io.format.slg;

import static dev.lz78j.io.format.rules.GrammarProbe.assertFails;
import static dev.lz78j.io.format.rules.GrammarProbe.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.rules.GrammarProbe;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SlgFormatTest {
  private static final byte[] SAMPLE = numbers(40, 2, 3, 1, 0, 'a', 0, 0xff, 1, 2, 3, 3);

  private final GrammarProbe probe = new GrammarProbe(new SlgFormat());

  @Test
  void readsTheCorpus() throws IOException {
    probe.assertReadsCorpus("abra.slg", "alice.slg");
  }

  @Test
  void textIsTheRootsInOrder() throws IOException {
    assertEquals("a\377a", probe.text(SAMPLE));
    assertEquals("", probe.text(numbers(40, 0)));
  }

  @Test
  void refusesBadInput() {
    probe.assertCorrupt("truncated", new byte[0]);
    probe.assertCorrupt("truncated", numbers(40, (1L << 40) - 1, 1));
    probe.assertCorrupt("truncated", numbers(40, 1, 1, 0));
    probe.assertCorrupt("rule 0 is used", numbers(40, 1, 0, 0, 'a'));
    probe.assertCorrupt("rule 2 is used", numbers(40, 1, 2, 0, 'a'));
    probe.assertCorrupt("rule 2 is used", numbers(40, 1, 1, 0, 'a', 1, 2));
    assertFails(
        UnsupportedFeatureException.class, "256", () -> probe.text(numbers(40, 1, 1, 0, 256)));
    probe.assertSurvivesDamage(SAMPLE);
  }
}

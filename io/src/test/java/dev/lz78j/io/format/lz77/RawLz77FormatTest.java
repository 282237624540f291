package dev.lz78j.io.format.lz77;

import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.rules.GrammarProbe.assertFails;
import static dev.lz78j.io.format.rules.GrammarProbe.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.format.rules.GrammarProbe;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class RawLz77FormatTest {
  private final GrammarProbe any = new GrammarProbe(new RawLz77Format());
  private final GrammarProbe wide = new GrammarProbe(new RawLz77Format(64));

  @Test
  void readsTheCorpus() throws IOException {
    any.assertReadsCorpus("abra-40.lz77", "abra-64.lz77", "alice-40.lz77", "alice-64.lz77");
  }

  @Test
  void findsTheWidth() throws IOException {
    for (int bits : new int[] {32, 40, 64}) {
      byte[] data = numbers(bits, 'a', 0, 'b', 0, 0, 300, 0xff, 0, 301, 2);
      String text = "ab".repeat(151) + "\377b\377";
      assertEquals(text, any.text(data));
      assertEquals(text, new GrammarProbe(new RawLz77Format(bits)).text(data));
      any.assertSurvivesDamage(data);
    }
    assertEquals("", any.text(new byte[0]));
    assertThrows(IllegalArgumentException.class, () -> new RawLz77Format(48));
  }

  @Test
  void asksWhenWidthsDisagree() throws IOException {
    byte[] data = numbers(64, 'a', 0, 0, 3);
    assertFails(
        UnrecognizedFormatException.class,
        "(32 bits, 64 bits): choose with --from lz77-32, lz77-40 or lz77-64",
        () -> any.text(data));
    assertEquals("aaaa", wide.text(data));
  }

  @Test
  void reportsTheWidthThatGotFurthest() {
    byte[] start = numbers(40, 'a', 0, 'b', 0, 0, 1000, 'c', 0);
    any.assertCorrupt("40-bit pairs, a copy starts at 1003", join(start, numbers(40, 1003, 1)));
    any.assertCorrupt("40-bit pairs, the literal 256", join(start, numbers(40, 256, 0)));
    any.assertCorrupt("40-bit pairs, the input is truncated", join(start, new byte[9]));
  }

  @Test
  void checksLengths() throws IOException {
    wide.assertCorrupt("2^63", numbers(64, 'a', 0, 0, -1));
    wide.assertCorrupt("2^63", numbers(64, 'a', 0, 0, Long.MAX_VALUE));
    wide.assertCorrupt("2^63", numbers(64, 'a', 0, 0, Long.MAX_VALUE - 1, 'b', 0));
    wide.assertCorrupt("a copy starts at 18446744073709551615", numbers(64, 'a', 0, -1, 1));
    GrammarProbe limited = any.with(options -> options.withMaxLength(1000));
    assertEquals(1000, limited.text(numbers(64, 'a', 0, 0, 999)).length());
    byte[] tooLong = numbers(64, 'a', 0, 0, 1000);
    assertFails(LimitExceededException.class, "1000 bytes", () -> limited.text(tooLong));
  }

  @Test
  void holdsTheChosenWidthToTheLimit() throws IOException {
    // In 32 bits these are five literals, which are within the limit but implausible.
    byte[] data = numbers(40, 0, 0, 0, 1 << 12, 0, 0, 0, 0);
    GrammarProbe limited = any.with(options -> options.withMaxLength(1000));
    assertFails(LimitExceededException.class, "1000 bytes", () -> limited.text(data));
  }
}

package dev.lz78j.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlpTest {
  private final Slp.Builder builder = Slp.builder();

  @Test
  void extractsEveryRange() {
    int ab = builder.pair('a', 'b');
    int aab = builder.pair('a', ab);
    Slp grammar = builder.build(builder.sequence(aab, ab, 'c', aab));
    String text = "aababcaab";
    for (int from = 0; from <= text.length(); from++) {
      for (int to = from; to <= text.length(); to++) {
        assertEquals(
            text.substring(from, to), new String(grammar.extract(from, to - from), US_ASCII));
      }
    }
    assertThrows(IndexOutOfBoundsException.class, () -> grammar.extract(9, 1));
    assertThrows(IndexOutOfBoundsException.class, () -> grammar.extract(-1, 1));
  }

  @Test
  void emptyTextAndSingleBytesNeedNoRule() {
    assertEquals('a', builder.pair(Slp.EMPTY, 'a'));
    assertEquals('a', builder.pair('a', Slp.EMPTY));
    assertEquals(Slp.EMPTY, builder.sequence());
    assertEquals(0, builder.ruleCount());
    assertEquals(0, builder.build(Slp.EMPTY).length());
    assertEquals(0, builder.build(Slp.EMPTY).height());
    assertEquals("a", text(builder.build('a')));
  }

  @Test
  void dropsUnusedRulesAndRenumbersTheRest() {
    int unused = builder.pair('x', 'y');
    int ab = builder.pair('a', 'b');
    Slp grammar = builder.build(builder.pair(ab, ab));
    assertEquals(2, grammar.ruleCount());
    assertEquals(Slp.FIRST_RULE, grammar.left(grammar.root()));
    assertEquals("abab", text(grammar));
    assertEquals("xy", text(builder.build(unused)));
  }

  @Test
  void includesAnotherGrammar() {
    Slp abc = builder.build(builder.sequence('a', 'b', 'c'));
    int xy = builder.pair('x', 'y');
    assertEquals("xyabc", text(builder.build(builder.pair(xy, builder.include(abc)))));
  }

  @Test
  void sequenceHasLogarithmicHeight() {
    int[] bytes = IntStream.range(0, 1000).map(i -> i % 256).toArray();
    assertEquals(10, builder.build(builder.sequence(bytes)).height());
  }

  @Test
  void readsAMillionRulesDeep() {
    int symbol = 'a';
    for (int i = 0; i < 1_000_000; i++) {
      symbol = builder.pair(symbol, 'b');
    }
    Slp grammar = builder.build(symbol);
    assertEquals(1_000_000, grammar.height());
    assertEquals("abb", new String(grammar.extract(0, 3), US_ASCII));
  }

  @Test
  void refusesSymbolsThatDoNotExist() {
    assertThrows(IllegalArgumentException.class, () -> builder.pair('a', Slp.FIRST_RULE));
    assertThrows(IllegalArgumentException.class, () -> builder.sequence(-2));
    assertThrows(IllegalArgumentException.class, () -> builder.build(Slp.FIRST_RULE));
  }

  @Test
  void lengthsReachTheLargestLongAndNoFurther() {
    int symbol = 'a';
    for (int i = 1; i < 63; i++) {
      symbol = builder.pair(builder.pair(symbol, symbol), 'a');
    }
    int tooLong = builder.pair(symbol, 'a');
    int wrapsToPositive = builder.pair(builder.pair(tooLong, tooLong), symbol);
    assertEquals(Long.MAX_VALUE, builder.build(symbol).length());
    assertThrows(ArithmeticException.class, () -> builder.build(tooLong));
    assertThrows(ArithmeticException.class, () -> builder.build(wrapsToPositive));
  }

  private static String text(Slp grammar) {
    return new String(grammar.extract(0, (int) grammar.length()), US_ASCII);
  }
}

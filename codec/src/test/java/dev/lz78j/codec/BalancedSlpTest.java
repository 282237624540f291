package dev.lz78j.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class BalancedSlpTest {
  private static final String TEXT = "the quick brown fox jumps over a lazy dog";

  @Test
  void everySliceIsRightAndBalanced() {
    for (int from = 0; from <= TEXT.length(); from++) {
      for (int to = from; to <= TEXT.length(); to++) {
        assertHolds(TEXT.substring(from, to), of(TEXT).slice(from, to));
      }
    }
  }

  @Test
  void joinsTreesOfAnyTwoHeights() {
    for (int left = 0; left <= TEXT.length(); left++) {
      for (int right = 0; right <= TEXT.length(); right++) {
        String first = TEXT.substring(left);
        String second = TEXT.substring(right);
        assertHolds(first + second, of(first).concat(of(second)));
      }
    }
  }

  @Test
  void copiesMayOverlapThemselves() {
    for (int distance = 1; distance <= TEXT.length(); distance++) {
      StringBuilder expected = new StringBuilder(TEXT);
      for (int length = 0; length < 100; length++) {
        assertHolds(expected.toString(), of(TEXT).appendCopy(distance, length));
        expected.append(expected.charAt(expected.length() - distance));
      }
    }
  }

  @Test
  void editsAHugeTextAndLeavesTheOldOne() {
    long middle = 3L << 58;
    BalancedSlp huge = of("abc").appendCopy(3, 1L << 61);
    BalancedSlp edited = huge.replace(middle, middle + 2, of("XYZ"));
    assertHolds("bcXYZca", edited.slice(middle - 2, middle + 5));
    assertHolds("bcabca", huge.slice(middle - 2, middle + 4));
    assertTrue(edited.toSlp().ruleCount() < 1000, edited.toSlp().toString());
  }

  @Test
  void refusesPositionsOutsideAndLengthsPastALong() {
    BalancedSlp abc = of("abc");
    assertThrows(IndexOutOfBoundsException.class, () -> abc.byteAt(3));
    assertThrows(IndexOutOfBoundsException.class, () -> abc.slice(2, 1));
    assertThrows(IndexOutOfBoundsException.class, () -> abc.insert(4, abc));
    assertThrows(IndexOutOfBoundsException.class, () -> abc.appendCopy(0, 1));
    assertThrows(IndexOutOfBoundsException.class, () -> abc.appendCopy(4, 1));
    assertThrows(IllegalArgumentException.class, () -> abc.appendCopy(1, -1));
    BalancedSlp longest = abc.appendCopy(3, Long.MAX_VALUE - 3);
    assertEquals('a', longest.byteAt(Long.MAX_VALUE - 1));
    assertThrows(ArithmeticException.class, () -> longest.concat(abc));
  }

  private static BalancedSlp of(String text) {
    return BalancedSlp.of(text.getBytes(US_ASCII));
  }

  /** Checks the text, and the AVL condition at every rule. */
  private static void assertHolds(String expected, BalancedSlp actual) {
    assertEquals(expected, new String(actual.extract(0, (int) actual.length()), US_ASCII));
    Slp grammar = actual.toSlp();
    int[] heights = new int[Slp.FIRST_RULE + grammar.ruleCount()];
    for (int symbol = Slp.FIRST_RULE; symbol < heights.length; symbol++) {
      int left = heights[grammar.left(symbol)];
      int right = heights[grammar.right(symbol)];
      assertTrue(Math.abs(left - right) <= 1, expected);
      heights[symbol] = 1 + Math.max(left, right);
    }
    assertEquals(grammar.height(), actual.height());
  }
}

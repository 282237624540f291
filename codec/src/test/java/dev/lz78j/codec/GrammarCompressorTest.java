package dev.lz78j.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException.Limit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GrammarCompressorTest {
  private final Random random = new Random(1);

  @Test
  void derivesTheText() throws IOException {
    for (int round = 0; round < 400; round++) {
      int length = round < 40 ? round : random.nextInt(round % 20 == 0 ? 60_000 : 2000);
      compress(noise(length, 1 + random.nextInt(round % 2 == 0 ? 3 : 256)));
    }
  }

  @Test
  void grammarDependsOnTheTextAlone() throws IOException {
    byte[] text = revisions(20_000, 10);
    int[] expected = rulesOf(compress(text));
    for (int most : new int[] {1, 100, 40_000}) {
      GrammarCompressor compressor = new GrammarCompressor(1 << 20, 1 << 20);
      for (int at = 0; at < text.length; ) {
        int count = Math.min(text.length - at, random.nextInt(most + 1));
        compressor.write(text, at, count);
        at += count;
      }
      assertArrayEquals(expected, rulesOf(compressor.finish()));
    }
  }

  @Test
  void periodicTextTakesFewRules() throws IOException {
    for (int period : new int[] {1, 2, 3, 7, 16, 17, 100, 1000}) {
      byte[] unit = noise(period, 256);
      byte[] text = new byte[2_000_003];
      for (int i = 0; i < text.length; i++) {
        text[i] = unit[i % period];
      }
      Slp grammar = compress(text);
      assertTrue(grammar.ruleCount() <= period + 120, period + ": " + grammar);
    }
  }

  @Test
  void fibonacciWordTakesFewRules() throws IOException {
    String word = "ab";
    for (int shorter = 1; word.length() < 3_000_000; shorter = word.length() - shorter) {
      word += word.substring(0, shorter);
    }
    Slp grammar = compress(word.getBytes(US_ASCII));
    assertTrue(grammar.ruleCount() <= 400, grammar.toString());
  }

  @Test
  void anEditCostsFewRules() throws IOException {
    Slp grammar = compress(revisions(20_000, 200));
    assertTrue(grammar.ruleCount() <= 20_000 + 200 * 40, grammar.toString());
  }

  @Test
  void longTextFitsInLittleMemory() throws IOException {
    GrammarCompressor compressor = new GrammarCompressor(1 << 20, 1 << 20);
    byte[] block = noise(5000, 256);
    for (int i = 0; i < 10_000; i++) {
      compressor.write(block, 0, block.length);
    }
    assertArrayEquals(block, compressor.finish().extract(9999L * block.length, block.length));
  }

  @Test
  void keepsToItsLimits() throws IOException {
    byte[] text = noise(100_000, 256);
    int rules = compress(text).ruleCount();
    assertEquals(rules, feed(new GrammarCompressor(1 << 30, rules), text).ruleCount());
    assertRefused(Limit.RULES, new GrammarCompressor(1 << 30, rules - 1), text);
    assertRefused(Limit.MEMORY, new GrammarCompressor(200_000, rules), text);
    assertRefused(Limit.MEMORY, new GrammarCompressor(0, rules), text);
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(
          InterruptedIOException.class,
          () -> new GrammarCompressor().write(new byte[100_000], 0, 100_000));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void finishesOnce() throws IOException {
    GrammarCompressor compressor = new GrammarCompressor();
    assertSame(feed(compressor, noise(10, 2)), compressor.finish());
    assertThrows(IllegalStateException.class, () -> compressor.write(new byte[1], 0, 1));
  }

  private static void assertRefused(Limit limit, GrammarCompressor compressor, byte[] text) {
    var refusal = assertThrows(LimitExceededException.class, () -> feed(compressor, text));
    assertEquals(limit, refusal.limit());
    assertSame(refusal, assertThrows(LimitExceededException.class, compressor::finish));
  }

  /** Compresses {@code text}, and checks what the grammar derives and how high it is. */
  private static Slp compress(byte[] text) throws IOException {
    Slp grammar = feed(new GrammarCompressor(), text);
    assertArrayEquals(text, grammar.extract(0, (int) grammar.length()));
    int log = Integer.SIZE - Integer.numberOfLeadingZeros(text.length);
    assertTrue(grammar.height() <= 2 * log + 4, grammar + " has height " + grammar.height());
    return grammar;
  }

  private static Slp feed(GrammarCompressor compressor, byte[] text) throws IOException {
    compressor.write(text, 0, text.length);
    return compressor.finish();
  }

  private static int[] rulesOf(Slp grammar) {
    return IntStream.range(Slp.FIRST_RULE, Slp.FIRST_RULE + grammar.ruleCount())
        .flatMap(symbol -> IntStream.of(grammar.left(symbol), grammar.right(symbol)))
        .toArray();
  }

  private byte[] noise(int length, int alphabet) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) random.nextInt(alphabet);
    }
    return bytes;
  }

  /** Returns versions of a document, each of which has one byte more than the one before. */
  private byte[] revisions(int length, int count) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] document = noise(length, 26);
    for (int i = 0; i < count; i++) {
      all.writeBytes(document);
      int at = random.nextInt(document.length);
      document = Arrays.copyOf(document, document.length + 1);
      System.arraycopy(document, at, document, at + 1, document.length - at - 1);
      document[at] = '!';
    }
    return all.toByteArray();
  }
}

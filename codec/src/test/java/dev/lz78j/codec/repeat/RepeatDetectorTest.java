package dev.lz78j.codec.repeat;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatDetectorTest {
  private static final int PERIOD = 100_003;

  private final Random random = new Random(1);
  private long position;

  /** A stream may be longer than the 32 bits that the table keeps of a position. */
  @ParameterizedTest
  @ValueSource(longs = {0, (1L << 31) - 1_200_000, (1L << 32) - 1_200_000})
  void noticesWhenATextTurnsRepetitiveAndBack(long start) throws IOException {
    position = start;
    MemoryBudget memory = new MemoryBudget(1 << 28);
    RepeatDetector detector = new RepeatDetector(memory);
    assertFalse(watch(detector, noise(1_000_000), 1));
    assertTrue(watch(detector, noise(PERIOD), 10));
    assertTrue(detector.distance() >= PERIOD && detector.distance() < 10 * PERIOD);
    assertFalse(watch(detector, noise(200_000), 1));
  }

  @ParameterizedTest
  @CsvSource({"40, 60", "700, 1500"})
  void shortRepeatsDoNotCount(int length, int period) throws IOException {
    RepeatDetector detector = new RepeatDetector(new MemoryBudget(1 << 28));
    byte[] text = noise(2_000_000);
    for (int at = period; at + period <= text.length; at += period) {
      System.arraycopy(text, 0, text, at, length);
    }
    assertFalse(watch(detector, text, 1));
  }

  @Test
  void noticesCopiesThatAreFarApart() throws IOException {
    RepeatDetector detector = new RepeatDetector(new MemoryBudget(1 << 28));
    byte[] copy = noise(10_000_019);
    assertFalse(watch(detector, copy, 1));
    assertTrue(watch(detector, copy, 4));
  }

  private boolean watch(RepeatDetector detector, byte[] text, int times) {
    for (int i = 0; i < times; i++) {
      for (int from = 0, to; from < text.length; from = to) {
        to = Math.min(text.length, from + 1 + random.nextInt(50_000));
        detector.watch(text, from, to, position);
        position += to - from;
      }
    }
    return detector.isRepetitive();
  }

  private byte[] noise(int length) {
    byte[] text = new byte[length];
    random.nextBytes(text);
    return text;
  }
}

package dev.lz78j.codec.grammar;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;

/**
 * Cuts bytes into chunks where a rolling hash of the last few is small, so that the cuts move along
 * with the content. Costs O(1) a byte.
 */
final class Chunker {
  /** The longest chunk. */
  static final int MAX_LENGTH = 4096;

  /** Each byte shifts the hash this far, which makes it forget all but the last 16. */
  private static final int SHIFT = 4;

  private static final int WINDOW = Long.SIZE / SHIFT;

  /** One hash in 256 is below this. */
  private static final long SMALL = Long.MIN_VALUE + (1L << 56);

  private static final int LONG_WINDOW = 512;
  private static final long BASE = 0x9e3779b97f4a7c15L;

  /** The weight that a byte has when it leaves the long window. */
  private static final long OLDEST = BigInteger.valueOf(BASE).pow(LONG_WINDOW).longValue();

  /** A fixed pseudo-random number for each byte. */
  private static final long[] SCATTER = new long[256];

  static {
    // Random's algorithm is specified, so the table is the same on every JVM.
    Random random = new Random(78);
    Arrays.setAll(SCATTER, value -> random.nextLong());
  }

  private Chunker() {}

  /**
   * Returns the end of the chunk that begins at {@code start}. Unless the text ends at {@code
   * limit}, that must be at least {@link #MAX_LENGTH} further on.
   */
  static int cut(byte[] bytes, int start, int limit) {
    int end = Math.min(limit, start + MAX_LENGTH);
    long hash = 0;
    for (int i = start; i < end; i++) {
      hash = (hash << SHIFT) + SCATTER[bytes[i] & 0xff];
      if (hash < SMALL && i - start >= WINDOW) {
        return i + 1;
      }
    }
    return end - start < MAX_LENGTH ? end : cutAtSmallest(bytes, start + MAX_LENGTH / 2, end);
  }

  /**
   * Regular text, such as a period or a Fibonacci word, has few short substrings and maybe none
   * with a small hash. The smallest hash of a long one still recurs in step with the text.
   */
  private static int cutAtSmallest(byte[] bytes, int from, int end) {
    long hash = 0;
    for (int i = from - LONG_WINDOW; i < from; i++) {
      hash = hash * BASE + SCATTER[bytes[i] & 0xff];
    }
    long smallest = Long.MAX_VALUE;
    int cut = end;
    for (int i = from; i < end; i++) {
      long change = SCATTER[bytes[i] & 0xff] - SCATTER[bytes[i - LONG_WINDOW] & 0xff] * OLDEST;
      hash = hash * BASE + change;
      if (hash <= smallest) {
        smallest = hash;
        cut = i + 1;
      }
    }
    return cut;
  }
}

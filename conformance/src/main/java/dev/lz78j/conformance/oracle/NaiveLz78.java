package dev.lz78j.conformance.oracle;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;

/** LZ78 by its definition. A <em>pair</em> is 256 times a phrase's parent, plus its last byte. */
public final class NaiveLz78 {
  private NaiveLz78() {}

  /** Returns the pairs of a text, with a dictionary that never restarts. */
  public static long[] pairs(byte[] text) {
    return pairs(text, Integer.MAX_VALUE);
  }

  /** Returns the pairs of a text, with a dictionary that restarts after {@code limit} phrases. */
  public static long[] pairs(byte[] text, int limit) {
    LongStream.Builder pairs = LongStream.builder();
    Map<Long, Integer> numbers = new HashMap<>();
    int matched = 0;
    for (int i = 0; i < text.length; i++) {
      long pair = 256L * matched + Byte.toUnsignedInt(text[i]);
      Integer known = numbers.get(pair);
      if (known != null && i + 1 < text.length) {
        matched = known;
        continue;
      }
      pairs.add(pair);
      numbers.put(pair, numbers.size() + 1);
      matched = 0;
      if (numbers.size() == limit) {
        numbers.clear();
      }
    }
    return pairs.build().toArray();
  }

  /** Returns the length of each phrase. */
  public static int[] lengths(long[] pairs, int limit) {
    int[] lengths = new int[pairs.length];
    for (int i = 0; i < pairs.length; i++) {
      int parent = (int) (pairs[i] / 256);
      lengths[i] = 1 + (parent == 0 ? 0 : lengths[i - i % limit + parent - 1]);
    }
    return lengths;
  }

  /** Returns the text that some pairs spell. */
  public static byte[] text(long[] pairs, int limit) {
    int[] lengths = lengths(pairs, limit);
    int[] starts = new int[pairs.length + 1];
    for (int i = 0; i < pairs.length; i++) {
      starts[i + 1] = Math.addExact(starts[i], lengths[i]);
    }
    byte[] text = new byte[starts[pairs.length]];
    for (int i = 0; i < pairs.length; i++) {
      int parent = (int) (pairs[i] / 256);
      if (parent > 0) {
        System.arraycopy(text, starts[i - i % limit + parent - 1], text, starts[i], lengths[i] - 1);
      }
      text[starts[i + 1] - 1] = (byte) pairs[i];
    }
    return text;
  }
}

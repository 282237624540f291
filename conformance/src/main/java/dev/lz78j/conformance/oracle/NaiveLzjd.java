package dev.lz78j.conformance.oracle;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * The LZJD digest by its definition: every prefix of every phrase is hashed from its first byte.
 */
public final class NaiveLzjd {
  private NaiveLzjd() {}

  /** Returns the hashes of the phrases of a text, in their order. */
  public static int[] hashes(byte[] text) {
    Set<Integer> hashes = new LinkedHashSet<>();
    for (int start = 0, end = 1; end <= text.length; end++) {
      if (hashes.add(murmur3(ByteBuffer.wrap(text, start, end - start)))) {
        start = end;
      }
    }
    return hashes.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the line of a text's digest. */
  public static String line(String name, byte[] text) {
    return line(name, Arrays.stream(hashes(text)).sorted().limit(text.length / 2).toArray());
  }

  /** Returns the line with the least of these hashes, as many as it has room for. */
  public static String line(String name, int[] hashes) {
    ByteBuffer digest = ByteBuffer.allocate(4096);
    Arrays.stream(hashes).sorted().limit(1024).forEach(digest::putInt);
    return "lzjd:" + name + ":" + Base64.getEncoder().encodeToString(digest.array());
  }

  /** Returns the hashes of a line while they ascend, but for a last one of zero. */
  public static int[] parse(String line) {
    ByteBuffer digest =
        ByteBuffer.wrap(Base64.getDecoder().decode(line.substring(line.lastIndexOf(':') + 1)));
    TreeSet<Integer> hashes = new TreeSet<>();
    while (digest.hasRemaining()) {
      int hash = digest.getInt();
      if (hashes.ceiling(hash) != null) {
        break;
      }
      hashes.add(hash);
    }
    if (hashes.last() == 0) {
      hashes.remove(0);
    }
    return hashes.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the score of two digests, by merging them. */
  public static long score(int[] a, int[] b) {
    int same = 0;
    for (int i = 0, j = 0; i < a.length && j < b.length; ) {
      int x = a[i];
      int y = b[j];
      same += x == y ? 1 : 0;
      i += x <= y ? 1 : 0;
      j += y <= x ? 1 : 0;
    }
    return Math.round(100.0 * same / (a.length + b.length - same));
  }

  private static int murmur3(ByteBuffer bytes) {
    int length = bytes.order(ByteOrder.LITTLE_ENDIAN).remaining();
    int h = 0;
    while (bytes.remaining() >= 4) {
      h = 5 * Integer.rotateLeft(h ^ scramble(bytes.getInt()), 13) - 430_675_100;
    }
    int rest = 0;
    for (int shift = 0; bytes.hasRemaining(); shift += 8) {
      rest += Byte.toUnsignedInt(bytes.get()) << shift;
    }
    h ^= scramble(rest) ^ length;
    h ^= h >>> 16;
    h *= (int) 2_246_822_507L;
    h ^= h >>> 13;
    h *= (int) 3_266_489_909L;
    return h ^ (h >>> 16);
  }

  private static int scramble(int word) {
    return 461_845_907 * Integer.rotateLeft((int) (3_432_918_353L * word), 15);
  }
}

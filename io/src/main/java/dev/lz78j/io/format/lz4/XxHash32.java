package dev.lz78j.io.format.lz4;

import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.io.format.StripedHash;

/** XXH32, the checksum of LZ4's framings. */
class XxHash32 extends StripedHash {
  private static final int PRIME_1 = 0x9e3779b1;
  private static final int PRIME_2 = 0x85ebca77;
  private static final int PRIME_3 = 0xc2b2ae3d;
  private static final int PRIME_4 = 0x27d4eb2f;
  private static final int PRIME_5 = 0x165667b1;
  private static final int STRIPE = 16;

  private final int seed;
  private final int[] lanes = new int[4];

  XxHash32(int seed) {
    super(STRIPE);
    this.seed = seed;
    reset();
  }

  /** Returns the hash of some bytes, with seed 0. */
  static long of(byte[] bytes, int offset, int count) {
    XxHash32 hash = new XxHash32(0);
    hash.update(bytes, offset, count);
    return hash.getValue();
  }

  @Override
  public final void reset() {
    lanes[0] = seed + PRIME_1 + PRIME_2;
    lanes[1] = seed + PRIME_2;
    lanes[2] = seed;
    lanes[3] = seed - PRIME_1;
    length = 0;
  }

  @Override
  public long getValue() {
    int hash = (length < STRIPE ? seed + PRIME_5 : mergeLanes()) + (int) length;
    int index = 0;
    for (; index + Integer.BYTES <= tailLength(); index += Integer.BYTES) {
      hash = Integer.rotateLeft(hash + LittleEndian.getInt(tail, index) * PRIME_3, 17) * PRIME_4;
    }
    for (; index < tailLength(); index++) {
      hash = Integer.rotateLeft(hash + (tail[index] & 0xff) * PRIME_5, 11) * PRIME_1;
    }
    hash = (hash ^ (hash >>> 15)) * PRIME_2;
    hash = (hash ^ (hash >>> 13)) * PRIME_3;
    return Integer.toUnsignedLong(hash ^ (hash >>> 16));
  }

  @Override
  protected void absorb(byte[] bytes, int from, int to) {
    int a = lanes[0];
    int b = lanes[1];
    int c = lanes[2];
    int d = lanes[3];
    for (int index = from; index < to; index += STRIPE) {
      a = round(a, LittleEndian.getInt(bytes, index));
      b = round(b, LittleEndian.getInt(bytes, index + 4));
      c = round(c, LittleEndian.getInt(bytes, index + 8));
      d = round(d, LittleEndian.getInt(bytes, index + 12));
    }
    lanes[0] = a;
    lanes[1] = b;
    lanes[2] = c;
    lanes[3] = d;
  }

  private int mergeLanes() {
    return Integer.rotateLeft(lanes[0], 1)
        + Integer.rotateLeft(lanes[1], 7)
        + Integer.rotateLeft(lanes[2], 12)
        + Integer.rotateLeft(lanes[3], 18);
  }

  private static int round(int lane, int input) {
    return Integer.rotateLeft(lane + input * PRIME_2, 13) * PRIME_1;
  }
}

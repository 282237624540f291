package dev.lz78j.io.format.zstd;

import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.io.format.StripedHash;

/** The checksum of a frame: the low 32 bits of XXH64 with seed 0. */
final class ContentChecksum extends StripedHash {
  private static final long PRIME_1 = 0x9e3779b185ebca87L;
  private static final long PRIME_2 = 0xc2b2ae3d27d4eb4fL;
  private static final long PRIME_3 = 0x165667b19e3779f9L;
  private static final long PRIME_4 = 0x85ebca77c2b2ae63L;
  private static final long PRIME_5 = 0x27d4eb2f165667c5L;
  private static final int STRIPE = 32;

  private final long[] lanes = new long[4];

  ContentChecksum() {
    super(STRIPE);
    reset();
  }

  @Override
  @SuppressWarnings("ConstantOverflow") // The hash works modulo 2^64.
  public void reset() {
    lanes[0] = PRIME_1 + PRIME_2;
    lanes[1] = PRIME_2;
    lanes[2] = 0;
    lanes[3] = -PRIME_1;
    length = 0;
  }

  @Override
  public long getValue() {
    long hash = (length < STRIPE ? PRIME_5 : mergeLanes()) + length;
    int index = 0;
    for (; index + Long.BYTES <= tailLength(); index += Long.BYTES) {
      hash ^= round(0, LittleEndian.getLong(tail, index));
      hash = Long.rotateLeft(hash, 27) * PRIME_1 + PRIME_4;
    }
    if (index + Integer.BYTES <= tailLength()) {
      hash ^= LittleEndian.get(tail, index, Integer.BYTES) * PRIME_1;
      hash = Long.rotateLeft(hash, 23) * PRIME_2 + PRIME_3;
      index += Integer.BYTES;
    }
    for (; index < tailLength(); index++) {
      hash ^= (tail[index] & 0xff) * PRIME_5;
      hash = Long.rotateLeft(hash, 11) * PRIME_1;
    }
    hash = (hash ^ (hash >>> 33)) * PRIME_2;
    hash = (hash ^ (hash >>> 29)) * PRIME_3;
    return (hash ^ (hash >>> 32)) & 0xffff_ffffL;
  }

  @Override
  protected void absorb(byte[] bytes, int from, int to) {
    long a = lanes[0];
    long b = lanes[1];
    long c = lanes[2];
    long d = lanes[3];
    for (int index = from; index < to; index += STRIPE) {
      a = round(a, LittleEndian.getLong(bytes, index));
      b = round(b, LittleEndian.getLong(bytes, index + 8));
      c = round(c, LittleEndian.getLong(bytes, index + 16));
      d = round(d, LittleEndian.getLong(bytes, index + 24));
    }
    lanes[0] = a;
    lanes[1] = b;
    lanes[2] = c;
    lanes[3] = d;
  }

  private long mergeLanes() {
    long hash =
        Long.rotateLeft(lanes[0], 1)
            + Long.rotateLeft(lanes[1], 7)
            + Long.rotateLeft(lanes[2], 12)
            + Long.rotateLeft(lanes[3], 18);
    for (long lane : lanes) {
      hash = (hash ^ round(0, lane)) * PRIME_1 + PRIME_4;
    }
    return hash;
  }

  private static long round(long lane, long input) {
    return Long.rotateLeft(lane + input * PRIME_2, 31) * PRIME_1;
  }
}

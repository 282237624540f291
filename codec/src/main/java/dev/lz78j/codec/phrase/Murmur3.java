package dev.lz78j.codec.phrase;

/**
 * MurmurHash3 for x86, of 32 bits and with seed 0, a byte at a time. A state has the hash of the
 * whole words in its high half, and the bytes after them in its low one.
 */
public final class Murmur3 {
  /** The state of no bytes. */
  public static final long EMPTY = 0;

  private Murmur3() {}

  /** Returns the state after the {@code next} byte, which makes them {@code length}. */
  public static long append(long state, byte next, int length) {
    long longer = state | (next & 0xffL) << (Byte.SIZE * ((length - 1) & 3));
    if ((length & 3) != 0) {
      return longer;
    }
    return (long) (Integer.rotateLeft(withTail(longer), 13) * 5 + 0xe654_6b64) << Integer.SIZE;
  }

  /** Returns the hash of the {@code length} bytes that have this state. */
  public static int hash(long state, int length) {
    int hash = withTail(state) ^ length;
    hash = (hash ^ hash >>> 16) * 0x85eb_ca6b;
    hash = (hash ^ hash >>> 13) * 0xc2b2_ae35;
    return hash ^ hash >>> 16;
  }

  private static int withTail(long state) {
    return (int) (state >>> Integer.SIZE)
        ^ Integer.rotateLeft((int) state * 0xcc9e_2d51, 15) * 0x1b87_3593;
  }
}

package dev.lz78j.io.format.zstd;

import dev.lz78j.codec.support.LittleEndian;

/**
 * A stream of bits that is read from its highest bit down (RFC 8878, 4.1). Reading past its start
 * is harmless and gives garbage, so that loops need to check {@link #remaining} only afterwards.
 */
final class BackwardBits {
  private final byte[] bytes;
  private final int start;
  private int position;

  /** Reads from below the highest set bit of the last byte, which must have one. */
  BackwardBits(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    start = 8 * from;
    position = 8 * (to - 1) + log2(bytes[to - 1] & 0xff);
  }

  /** Returns the index of the highest set bit. */
  static int log2(int value) {
    return 31 - Integer.numberOfLeadingZeros(value);
  }

  /** Returns the highest {@code width} bits of {@code word}, from 0 to 63 of them. */
  static long top(long word, int width) {
    // Two shifts, since one by 64 would be one by 0.
    return word >>> 1 >>> (63 - width);
  }

  /** Returns a word whose highest 57 bits are the next ones. */
  long peek() {
    int index = (position - 57) >> 3;
    if (index >= 0) {
      return LittleEndian.getLong(bytes, index) << (-position & 7);
    }
    int count = (position + 7) >> 3;
    return position <= 0 ? 0 : LittleEndian.get(bytes, 0, count) << (Long.SIZE - position);
  }

  void skip(int width) {
    position -= width;
  }

  /** Consumes a number of at most 31 bits. */
  int read(int width) {
    int value = (int) top(peek(), width);
    skip(width);
    return value;
  }

  /** Returns the number of unread bits, which is negative if too many were read. */
  int remaining() {
    return position - start;
  }
}

package dev.lz78j.io.format;

import dev.lz78j.codec.support.LittleEndian;

/** Bit fields in byte arrays, least significant bit first, as every format here packs them. */
public final class Bits {
  /** The widest field. */
  public static final int MAX_WIDTH = 56;

  private Bits() {}

  /** Returns the field of {@code width} bits at bit {@code position}. Past the array are zeros. */
  public static long get(byte[] bytes, int position, int width) {
    int index = position >>> 3;
    long word =
        index <= bytes.length - Long.BYTES
            ? LittleEndian.getLong(bytes, index)
            : LittleEndian.get(bytes, index, bytes.length - index);
    return (word >>> (position & 7)) & ((1L << width) - 1);
  }
}

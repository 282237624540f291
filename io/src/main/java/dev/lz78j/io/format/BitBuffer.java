package dev.lz78j.io.format;

import dev.lz78j.codec.support.LittleEndian;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A growing row of {@linkplain Bits bit fields}, for a writer to append to. */
public final class BitBuffer {
  private byte[] bytes = new byte[ShortPhrases.CODED_LENGTH];
  private int position;

  /** The bits of the unfinished byte. Reading them back from the array would be a long wait. */
  private long pending;

  /** Appends a value that fits in {@code width} bits, of at most {@link Bits#MAX_WIDTH}. */
  public void put(long value, int width) {
    int index = position >>> 3;
    if (index > bytes.length - Long.BYTES) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    int shift = position & 7;
    long word = pending | value << shift;
    LittleEndian.putLong(bytes, index, word);
    pending = word >>> ((shift + width) & ~7);
    position += width;
  }

  /** Fills the unfinished byte with zeros. */
  public void align() {
    put(0, -position & 7);
  }

  /** Returns the number of bits. */
  public int bitCount() {
    return position;
  }

  /** Returns the number of whole bytes. */
  public int byteCount() {
    return position >>> 3;
  }

  /** Returns the array that starts with those bytes, until the next field is put. */
  public byte[] array() {
    return bytes;
  }

  /** Writes and removes the whole bytes, and returns how many they were. */
  public int drainTo(OutputStream out) throws IOException {
    int count = byteCount();
    out.write(bytes, 0, count);
    position &= 7;
    return count;
  }
}

package dev.lz78j.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** The bytes of a file, which can be read in any order. */
public interface RandomBytes {
  /** Reads from 1 to {@code length} bytes at {@code position}, or returns -1 from the end on. */
  int read(long position, byte[] target, int offset, int length) throws IOException;

  /** Returns the {@code length} bytes at {@code position}, or fewer if the file ends first. */
  default byte[] get(long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    int count = stream(position, Long.MAX_VALUE).readNBytes(bytes, 0, length);
    return count == length ? bytes : Arrays.copyOf(bytes, count);
  }

  /** Returns the bytes in [from, to) as a stream. Closing it does nothing. */
  default InputStream stream(long from, long to) {
    return new BulkStream() {
      private long position = from;

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int wanted = (int) Math.min(length, to - position);
        int count = wanted == 0 ? -1 : RandomBytes.this.read(position, target, offset, wanted);
        position += Math.max(0, count);
        return length == 0 ? 0 : count;
      }

      @Override
      public long skip(long count) {
        long skipped = Math.max(0, Math.min(count, to - position));
        position += skipped;
        return skipped;
      }

      /** A file keeps no reader waiting, not even at its end. */
      @Override
      public int available() {
        return (int) Math.min(to - position, Integer.MAX_VALUE);
      }
    };
  }
}

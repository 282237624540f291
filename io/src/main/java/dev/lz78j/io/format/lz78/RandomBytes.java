package dev.lz78j.io.format.lz78;

import dev.lz78j.io.format.BulkStream;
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
    for (int done = 0, count; done < length; done += count) {
      count = read(position + done, bytes, done, length - done);
      if (count < 0) {
        return Arrays.copyOf(bytes, done);
      }
    }
    return bytes;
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
    };
  }
}

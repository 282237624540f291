package dev.lz78j.codec.text;

import java.io.IOException;

/** A text that is read once, from left to right. */
public interface TextSource {
  /**
   * Reads from 1 to {@code length} bytes, or returns -1 from the end on. Needs a positive length.
   */
  int read(byte[] target, int offset, int length) throws IOException;

  /** Passes over {@code count} bytes, or fewer if the text ends first, and returns how many. */
  default long skip(long count) throws IOException {
    byte[] scratch = new byte[(int) Math.min(count, 1 << 16)];
    long left = count;
    while (left > 0) {
      int read = read(scratch, 0, (int) Math.min(left, scratch.length));
      if (read < 0) {
        break;
      }
      left -= read;
    }
    return count - left;
  }

  /**
   * Returns how many bytes can be read without waiting, or at least one of them. It never waits. A
   * decoder that cannot tell says 1, as those of the JDK do.
   */
  default int available() throws IOException {
    return 1;
  }
}

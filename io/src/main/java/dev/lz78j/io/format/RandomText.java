package dev.lz78j.io.format;

import dev.lz78j.codec.text.TextSource;
import java.io.IOException;

/** A text that can be read from any position. */
public interface RandomText {
  /** Returns the length of the text. */
  long length() throws IOException;

  /**
   * Returns a reader at {@code position}, or at the end if that is nearer. Earlier ones are void.
   */
  TextSource from(long position) throws IOException;

  /** Returns whether a reader gets from one position to a later one faster than a new one would. */
  default boolean isNear(long from, long to) throws IOException {
    return true;
  }
}

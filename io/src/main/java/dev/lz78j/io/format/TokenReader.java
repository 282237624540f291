package dev.lz78j.io.format;

import java.io.IOException;

/** Reads an LZ77 format as literals and copies, a piece at a time. */
public interface TokenReader {
  /** About the most text of a piece. */
  int PIECE_LENGTH = 1 << 17;

  /**
   * Sends the next piece of the text to {@code sink}. A piece may be empty; it has about {@link
   * #PIECE_LENGTH} bytes at most. So memory stays bounded, and the caller can stop between any two
   * pieces.
   *
   * @return false once the input is used up; that call may still have sent tokens
   */
  boolean read(TokenSink sink) throws IOException;

  /** Frees what the garbage collector would be slow to free. */
  default void close() {}
}

package dev.lz78j.io;

import java.io.IOException;

/** The input is damaged, cut short, or breaks the rules of its format. */
public final class CorruptInputException extends IOException {
  private static final long serialVersionUID = 1;

  /** Where the fault was noticed. */
  private final long offset;

  /**
   * Creates an exception with a message such as "bad gzip data: the CRC is wrong (offset 20)".
   *
   * @param format the {@linkplain Format#id name} of the input's format
   * @param fault what is wrong, in lower case and without a full stop
   * @param offset where the fault was noticed, in bytes from the start of the compressed input
   */
  public CorruptInputException(String format, String fault, long offset) {
    super("bad " + format + " data: " + fault + " (offset " + offset + ")");
    this.offset = offset;
  }

  /**
   * Creates an exception with a message of the caller's own.
   *
   * @param message the whole message, to which nothing is added
   * @param offset where the fault was noticed, in bytes from the start of the compressed input
   * @since 1.1
   */
  public CorruptInputException(String message, long offset) {
    super(message);
    this.offset = offset;
  }

  /**
   * Returns where the fault was noticed. The damage is at or before this offset.
   *
   * @return a number of bytes from the start of the compressed input, not of the text
   */
  public long offset() {
    return offset;
  }
}

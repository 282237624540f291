package dev.lz78j.io;

import java.io.IOException;

/** The input is damaged, cut short, or breaks the rules of its format. */
public final class CorruptInputException extends IOException {
  private static final long serialVersionUID = 1;

  /** Where the fault was noticed. */
  private final long offset;

  /** Creates an exception for a {@code fault} that was noticed at {@code offset} of the input. */
  public CorruptInputException(String format, String fault, long offset) {
    super("bad " + format + " data: " + fault + " (offset " + offset + ")");
    this.offset = offset;
  }

  /** Creates an exception whose whole message is given. */
  public CorruptInputException(String message, long offset) {
    super(message);
    this.offset = offset;
  }

  /** Returns where in the input the fault was noticed. The damage is at or before this offset. */
  public long offset() {
    return offset;
  }
}

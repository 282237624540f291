package dev.lz78j.io;

import java.io.IOException;

/** The input is in no known format, is ambiguous, or is not in the format that was named. */
public final class UnrecognizedFormatException extends IOException {
  private static final long serialVersionUID = 1;

  /** Creates an exception with the given message. */
  public UnrecognizedFormatException(String message) {
    super(message);
  }
}

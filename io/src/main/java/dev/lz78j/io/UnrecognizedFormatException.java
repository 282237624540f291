package dev.lz78j.io;

import java.io.IOException;

/**
 * The input is in no known format, fits several, or is not in the format that was named. Plain
 * bytes go to {@link Transcoder#compress(byte[]) Transcoder.compress}, and a format without a
 * signature is named with {@link Options#withFormat}.
 */
public final class UnrecognizedFormatException extends IOException {
  private static final long serialVersionUID = 1;

  /**
   * Creates an exception.
   *
   * @param message one line that says what was expected or found
   */
  public UnrecognizedFormatException(String message) {
    super(message);
  }
}

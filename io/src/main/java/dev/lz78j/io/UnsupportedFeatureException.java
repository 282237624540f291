package dev.lz78j.io;

import java.io.IOException;

/**
 * The input uses a feature of its format that this library does not read, such as a preset
 * dictionary or encryption, or needs a library that is missing. It is not known to be damaged.
 */
public final class UnsupportedFeatureException extends IOException {
  private static final long serialVersionUID = 1;

  /**
   * Creates an exception with a message such as "unsupported zip feature: encryption (offset 6)".
   *
   * @param format the {@linkplain Format#id name} of the input's format
   * @param feature what cannot be read, in lower case and without a full stop
   * @param offset where it was found, in bytes from the start of the compressed input
   */
  public UnsupportedFeatureException(String format, String feature, long offset) {
    super("unsupported " + format + " feature: " + feature + " (offset " + offset + ")");
  }

  /**
   * Creates an exception with a message of the caller's own.
   *
   * @param message the whole message, to which nothing is added
   * @since 1.1
   */
  public UnsupportedFeatureException(String message) {
    super(message);
  }
}

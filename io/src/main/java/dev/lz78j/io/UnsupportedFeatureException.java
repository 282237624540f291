package dev.lz78j.io;

import java.io.IOException;

/** The input may be sound, but uses a feature of its format that this library does not read. */
public final class UnsupportedFeatureException extends IOException {
  private static final long serialVersionUID = 1;

  /** Creates an exception that names the {@code feature} found at {@code offset} of the input. */
  public UnsupportedFeatureException(String format, String feature, long offset) {
    super("unsupported " + format + " feature: " + feature + " (offset " + offset + ")");
  }

  /** Creates an exception whose whole message is given. */
  public UnsupportedFeatureException(String message) {
    super(message);
  }
}

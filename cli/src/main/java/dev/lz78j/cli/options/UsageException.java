package dev.lz78j.cli.options;

/** A value is wrong, or the arguments make no sense together. The exit status is 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}

package dev.lz78j.cli;

/** A value is wrong, or the arguments make no sense together. The exit status is 2. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}

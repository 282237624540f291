package dev.lz78j.io.pipeline;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.UnsupportedFeatureException;
import java.io.IOException;

/** Says which of several inputs a failure is about, without changing its type. */
public final class Failures {
  private Failures() {}

  /** Puts {@code subject} before the message of one of our own exceptions. Others stay the same. */
  public static IOException about(String subject, IOException failure) {
    String message = subject + ": " + failure.getMessage();
    IOException named;
    if (failure instanceof CorruptInputException corrupt) {
      named = new CorruptInputException(message, corrupt.offset());
    } else if (failure instanceof LimitExceededException exceeded) {
      named = new LimitExceededException(exceeded.limit(), message);
    } else if (failure instanceof UnsupportedFeatureException) {
      named = new UnsupportedFeatureException(message);
    } else if (failure instanceof UnrecognizedFormatException) {
      named = new UnrecognizedFormatException(message);
    } else {
      return failure;
    }
    named.initCause(failure);
    return named;
  }

  /** Returns options whose warnings begin with {@code subject}. */
  public static Options warningAbout(String subject, Options options) {
    return options.withWarningListener(
        warning -> options.warningListener().accept(subject + ": " + warning));
  }

  /** Returns whether {@code failure} is that of reaching {@code limit}. */
  public static boolean exceeds(IOException failure, Limit limit) {
    return failure instanceof LimitExceededException exceeded && exceeded.limit() == limit;
  }
}

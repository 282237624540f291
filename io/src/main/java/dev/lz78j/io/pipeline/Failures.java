package dev.lz78j.io.pipeline;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.UnsupportedFeatureException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;

/** Repeats a failure, or says which of several inputs it is about, without changing its type. */
public final class Failures {
  private Failures() {}

  /** Puts {@code subject} before the message of one of our own exceptions. Others stay the same. */
  public static IOException about(String subject, IOException failure) {
    IOException named = like(failure, subject + ": " + failure.getMessage());
    return named == null ? failure : named;
  }

  /** Returns a new exception for an earlier {@code failure}, of the same type if that is ours. */
  public static IOException again(Throwable failure) {
    IOException same = like(failure, describe(failure));
    if (same != null) {
      return same;
    }
    IOException fresh =
        failure instanceof InterruptedIOException
            ? new InterruptedIOException(describe(failure))
            : new IOException(describe(failure));
    fresh.initCause(failure);
    return fresh;
  }

  /** Returns the message of a failure, and if it is unchecked its type. */
  public static String describe(Throwable failure) {
    String message = failure instanceof IOException ? failure.getMessage() : null;
    return message == null ? failure.toString() : message;
  }

  /** Closes {@code resource} after a {@code failure}, which its own failure does not hide. */
  public static void closeAfter(Throwable failure, Closeable resource) {
    try {
      resource.close();
    } catch (IOException | RuntimeException e) {
      if (!e.equals(failure)) {
        failure.addSuppressed(e);
      }
    }
  }

  private static @Nullable IOException like(Throwable failure, String message) {
    IOException like;
    if (failure instanceof CorruptInputException corrupt) {
      like = new CorruptInputException(message, corrupt.offset());
    } else if (failure instanceof LimitExceededException exceeded) {
      like = new LimitExceededException(exceeded.limit(), message);
    } else if (failure instanceof UnsupportedFeatureException) {
      like = new UnsupportedFeatureException(message);
    } else if (failure instanceof UnrecognizedFormatException) {
      like = new UnrecognizedFormatException(message);
    } else {
      return null;
    }
    like.initCause(failure);
    return like;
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

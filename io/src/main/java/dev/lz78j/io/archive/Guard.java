package dev.lz78j.io.archive;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.io.CorruptInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands around commons-compress, which reports bad data with plain and unchecked exceptions, and
 * makes each a {@link CorruptInputException}, unless it began as a failure of our own.
 */
final class Guard {
  interface Call<T> {
    T run() throws IOException;
  }

  /** A stream that needs only its array method written. */
  abstract static class BulkStream extends InputStream {
    @Override
    public final int read() throws IOException {
      byte[] single = new byte[1];
      return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
    }

    @Override
    public abstract int read(byte[] target, int offset, int length) throws IOException;
  }

  private final String format;
  private final LongSupplier offset;
  private @Nullable IOException ownFailure;

  Guard(String format, LongSupplier offset) {
    this.format = format;
    this.offset = offset;
  }

  /** Marks a failure that is about to pass through the library, and is to come out unchanged. */
  IOException own(IOException failure) {
    ownFailure = failure;
    return failure;
  }

  <T> T call(Call<T> call) throws IOException {
    try {
      return call.run();
    } catch (IOException | RuntimeException e) {
      Interrupts.check();
      if (ownFailure != null) {
        throw ownFailure;
      }
      IOException corrupt = new CorruptInputException(format, describe(e), offset.getAsLong());
      corrupt.initCause(e);
      throw corrupt;
    }
  }

  private static String describe(Throwable failure) {
    if (failure instanceof EOFException) {
      return "the input is truncated";
    } else if (failure.getCause() instanceof IOException cause) {
      return describe(cause);
    }
    String fallback = "a header is malformed";
    return failure instanceof IOException
        ? Objects.requireNonNullElse(failure.getMessage(), fallback).lines().findFirst().orElse("")
        : fallback;
  }
}

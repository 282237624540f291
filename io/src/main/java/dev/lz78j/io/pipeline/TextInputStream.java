package dev.lz78j.io.pipeline;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.ShortPhrases;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The contract of every input stream of this library, around a source that only yields bytes. */
public final class TextInputStream extends InputStream {
  private static final int MIN_BUFFER = 1 << 9;
  private static final int MAX_BUFFER = 1 << 13;

  private final boolean neverWaits;

  // Both are null once the stream is closed.
  private @Nullable TextSource source;
  private @Nullable Closeable resource;

  private @Nullable IOException failure;
  private boolean ended;
  private byte[] buffer = {};
  private int position;
  private int limit;

  /** Reads {@code source}, and closes {@code resource} when it is closed. */
  public TextInputStream(TextSource source, Closeable resource) {
    this(source, resource, false);
  }

  /** If a read of {@code source} {@code neverWaits}, it is how to learn what is available. */
  TextInputStream(TextSource source, Closeable resource, boolean neverWaits) {
    this.source = source;
    this.resource = resource;
    this.neverWaits = neverWaits;
  }

  @Override
  public int read() throws IOException {
    TextSource source = usableSource();
    return position < limit || refill(source) ? buffer[position++] & 0xff : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, target.length);
    if (length == 0) {
      return 0;
    }
    TextSource source = usableSource();
    if (position == limit && length >= MIN_BUFFER) {
      return pull(source, target, offset, length);
    }
    if (position == limit && !refill(source)) {
      return -1;
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(buffer, position, target, offset, count);
    position += count;
    return count;
  }

  /** Spares a short text the 8 KiB with which the inherited method begins. */
  @Override
  public byte[] readAllBytes() throws IOException {
    byte[] start = new byte[ShortPhrases.TEXT_LENGTH + 1];
    int count = 0;
    for (int more; count < start.length; count += more) {
      more =
          position < limit
              ? read(start, count, start.length - count)
              : pull(usableSource(), start, count, start.length - count);
      if (more < 0) {
        return Arrays.copyOf(start, count);
      }
    }
    return new SequenceInputStream(new ByteArrayInputStream(start), unclosable()).readAllBytes();
  }

  @Override
  public long skip(long count) throws IOException {
    TextSource source = usableSource();
    int buffered = (int) Math.max(0, Math.min(count, limit - position));
    position += buffered;
    if (count <= buffered || ended) {
      return buffered;
    }
    try {
      return buffered + source.skip(count - buffered);
    } catch (Throwable e) {
      fail(e);
      throw e;
    }
  }

  @Override
  public int available() throws IOException {
    TextSource source = usableSource();
    if (position < limit || ended) {
      return limit - position;
    }
    if (neverWaits) {
      return refill(source) ? limit : 0;
    }
    try {
      return source.available();
    } catch (Throwable e) {
      fail(e);
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    Closeable open = resource;
    source = null;
    resource = null;
    if (open != null) {
      open.close();
    }
  }

  private InputStream unclosable() {
    return new FilterInputStream(this) {
      @Override
      public void close() {}
    };
  }

  private TextSource usableSource() throws IOException {
    if (source == null) {
      throw new IOException("the stream is closed");
    }
    if (failure != null) {
      throw failure;
    }
    return source;
  }

  private boolean refill(TextSource source) throws IOException {
    if (limit == buffer.length && limit < MAX_BUFFER) {
      buffer = new byte[Math.max(MIN_BUFFER, 2 * limit)];
    }
    limit = Math.max(0, pull(source, buffer, 0, buffer.length));
    position = 0;
    return limit > 0;
  }

  private int pull(TextSource source, byte[] target, int offset, int length) throws IOException {
    if (ended) {
      return -1;
    }
    try {
      Interrupts.check();
      int count = source.read(target, offset, length);
      ended = count < 0;
      return count;
    } catch (Throwable e) {
      fail(e);
      throw e;
    }
  }

  private void fail(Throwable cause) {
    failure = cause instanceof IOException checked ? checked : Failures.again(cause);
  }
}

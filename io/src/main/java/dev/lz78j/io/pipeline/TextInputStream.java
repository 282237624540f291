package dev.lz78j.io.pipeline;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.text.TextSource;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The contract of every input stream of this library, around a source that only yields bytes. */
public final class TextInputStream extends InputStream {
  private static final int MIN_BUFFER = 1 << 9;
  private static final int MAX_BUFFER = 1 << 13;

  private final Closeable resource;
  private @Nullable TextSource source;
  private @Nullable IOException failure;
  private boolean ended;
  private byte[] buffer = {};
  private int position;
  private int limit;

  public TextInputStream(TextSource source, Closeable resource) {
    this.source = source;
    this.resource = resource;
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
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  @Override
  public int available() throws IOException {
    usableSource();
    return limit - position;
  }

  @Override
  public void close() throws IOException {
    if (source != null) {
      source = null;
      resource.close();
    }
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
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }
}

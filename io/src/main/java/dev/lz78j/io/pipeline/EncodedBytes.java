package dev.lz78j.io.pipeline;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.Options;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Holds what an {@link Encoding} writes, on any thread, until it is read. */
public final class EncodedBytes extends ByteArrayOutputStream implements TextSource, Closeable {
  private final InputStream in;
  private final Options options;
  private @Nullable Encoding encoding;
  private boolean more = true;
  private int position;

  /** Encodes {@code in} as it is asked for bytes, and closes it when it is closed. */
  public EncodedBytes(InputStream in, Options options) {
    this.in = in;
    this.options = options;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (encoding == null) {
      encoding = new Encoding(OpenSource.compressed(in, options), this);
    }
    while (more && isEmpty()) {
      // The next step may wait for input, and finished members must not wait with it.
      if (options.threads() > 1 && in.available() == 0) {
        encoding.settle();
      }
      more = !isEmpty() || encoding.step();
    }
    return take(target, offset, length);
  }

  private synchronized boolean isEmpty() {
    return position == count;
  }

  private synchronized int take(byte[] target, int offset, int length) {
    int size = Math.min(length, count - position);
    System.arraycopy(buf, position, target, offset, size);
    position += size;
    if (position == count) {
      reset();
      position = 0;
    }
    return size == 0 ? -1 : size;
  }

  @Override
  public synchronized int available() {
    return position < count || !more ? count - position : 1;
  }

  @Override
  public void close() throws IOException {
    try (in) {
      if (encoding != null) {
        encoding.close();
        encoding = null;
      }
    }
  }
}

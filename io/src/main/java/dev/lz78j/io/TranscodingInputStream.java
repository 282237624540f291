package dev.lz78j.io;

import dev.lz78j.codec.text.TextSource;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a compressed stream of any {@link Format} as {@code .lz78}, or as {@code .Z} if that is the
 * target of the options. The output is computed as it is read, and is never held whole.
 */
public final class TranscodingInputStream extends TextInputStream {
  /** Reads {@code in}, and closes it when it is closed. */
  public TranscodingInputStream(InputStream in) {
    this(in, Options.defaults());
  }

  /** Reads {@code in} as {@code options} say. */
  public TranscodingInputStream(InputStream in, Options options) {
    this(new Output(in, options));
  }

  private TranscodingInputStream(Output output) {
    super(output, output);
  }

  /** Holds what one step of the encoding writes until it is read. */
  private static final class Output extends ByteArrayOutputStream implements TextSource, Closeable {
    private final InputStream in;
    private final Options options;
    private @Nullable Encoding encoding;
    private boolean more = true;
    private int position;

    Output(InputStream in, Options options) {
      this.in = in;
      this.options = options;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (encoding == null) {
        encoding =
            new Encoding(OpenSource.of(Source.of(in), options, OpenSource.Unknown.REFUSE), this);
      }
      while (position == count && more) {
        reset();
        position = 0;
        more = encoding.step();
      }
      int size = Math.min(length, count - position);
      System.arraycopy(buf, position, target, offset, size);
      position += size;
      return size == 0 ? -1 : size;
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
}

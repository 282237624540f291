package dev.lz78j.io.pipeline;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.Options;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Opens a text at the first read, so that the constructor of a stream neither blocks nor throws.
 */
public final class LazyText implements TextSource {
  private final InputStream in;
  private final Options options;
  private @Nullable TextSource opened;

  /** Reads {@code in}, and never closes it. */
  public LazyText(InputStream in, Options options) {
    this.in = in;
    this.options = options;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return opened().read(target, offset, length);
  }

  @Override
  public long skip(long count) throws IOException {
    return opened().skip(count);
  }

  private TextSource opened() throws IOException {
    if (opened == null) {
      opened = OpenSource.of(in, options, OpenSource.Unknown.REFUSE).text();
    }
    return opened;
  }
}

package dev.lz78j.io.pipeline;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.job.Job;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Opens a text at the first read, so that the constructor of a stream neither blocks nor throws.
 * Its memory goes back at the end of the text.
 */
public final class LazyText implements TextSource, Closeable {
  /** The longest signature or header that opening one of our own formats reads. */
  private static final int HEAD = 5;

  private static final TextSource ENDED = (target, offset, length) -> -1;

  private final InputStream stream;
  private final Input in;
  private @Nullable TextSource opened;

  /** Reads {@code stream}, and closes it when it is closed. */
  public LazyText(InputStream stream, Options options) {
    this.stream = stream;
    in = OpenSource.inputOf(stream, Job.of(options));
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = opened().read(target, offset, length);
    if (count < 0) {
      release();
    }
    return count;
  }

  @Override
  public long skip(long count) throws IOException {
    return opened().skip(count);
  }

  @Override
  public int available() throws IOException {
    return opened != null || in.poll(HEAD) ? opened().available() : in.availableBelow();
  }

  @Override
  public void close() throws IOException {
    release();
    stream.close();
  }

  private void release() {
    opened = ENDED;
    in.memory().close();
  }

  private TextSource opened() throws IOException {
    if (opened == null) {
      opened = OpenSource.of(in, OpenSource.Unknown.REFUSE, null).text();
    }
    return opened;
  }
}

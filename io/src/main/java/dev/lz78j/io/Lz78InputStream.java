package dev.lz78j.io;

import dev.lz78j.io.pipeline.LazyText;
import java.io.InputStream;

/**
 * Reads the text of a {@code .lz78} stream. No byte is handed out before the checksum of its block
 * has held. Memory grows with the data, by 16 bytes a phrase, up to the stream's dictionary limit.
 *
 * <p>With {@link Options#withConcatenated withConcatenated(false)} it reads one member, and takes
 * no byte past that member from the underlying stream. {@link #skip} does not expand what it skips.
 */
public final class Lz78InputStream extends PipelineInputStream {
  /** Reads {@code in}, and closes it when it is closed. */
  public Lz78InputStream(InputStream in) {
    this(in, Options.defaults());
  }

  /** Reads {@code in} within the limits of {@code options}. */
  public Lz78InputStream(InputStream in, Options options) {
    super(new LazyText(in, options.withFormat(Format.LZ78)));
  }
}

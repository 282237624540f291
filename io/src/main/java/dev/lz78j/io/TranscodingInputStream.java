package dev.lz78j.io;

import dev.lz78j.io.pipeline.EncodedBytes;
import java.io.InputStream;

/**
 * Reads a compressed stream of any {@link Format} as {@code .lz78}, or as {@code .Z} if that is the
 * target of the options. The output is computed as it is read, and is never held whole.
 */
public final class TranscodingInputStream extends PipelineInputStream {
  /** Reads {@code in}, and closes it when it is closed. */
  public TranscodingInputStream(InputStream in) {
    this(in, Options.defaults());
  }

  /** Reads {@code in} as {@code options} say. */
  public TranscodingInputStream(InputStream in, Options options) {
    super(new EncodedBytes(in, options));
  }
}

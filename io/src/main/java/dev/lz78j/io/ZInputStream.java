package dev.lz78j.io;

import dev.lz78j.io.pipeline.LazyText;
import java.io.InputStream;

/** Reads the text of a Unix {@code .Z} stream. That format has no checksum and no end mark. */
public final class ZInputStream extends PipelineInputStream {
  /** Reads {@code in}, and closes it when it is closed. */
  public ZInputStream(InputStream in) {
    this(in, Options.defaults());
  }

  /** Reads {@code in} within the limits of {@code options}. */
  public ZInputStream(InputStream in, Options options) {
    super(new LazyText(in, options.withFormat(Format.Z)));
  }
}

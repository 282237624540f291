package dev.lz78j.io;

import dev.lz78j.codec.phrase.Scheme;
import java.io.OutputStream;

/**
 * Compresses what is written into Unix {@code .Z}, which {@code gzip -d} and {@code uncompress}
 * read. That format cannot end a code early, so {@link #flush} holds back the last few bytes.
 */
public final class ZOutputStream extends EncodingOutputStream {
  /** Writes to {@code out}, and closes it when it is closed. */
  public ZOutputStream(OutputStream out) {
    this(out, Options.defaults());
  }

  /** Writes to {@code out} with the code width and the length limit of {@code options}. */
  public ZOutputStream(OutputStream out, Options options) {
    super(out, new Scheme.Lzw(options.codeWidth()), options);
  }
}

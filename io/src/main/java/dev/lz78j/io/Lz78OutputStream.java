package dev.lz78j.io;

import dev.lz78j.codec.phrase.Scheme;
import java.io.OutputStream;

/**
 * Compresses what is written into {@code .lz78}. Memory grows with the data, up to about 25 bytes
 * for each phrase of the dictionary limit, which is 2^20 by default.
 *
 * <p>After {@link #flush}, a reader can read all that was written. Flushing costs about 10 bytes
 * and changes no phrase.
 */
public final class Lz78OutputStream extends EncodingOutputStream {
  private static final int DEFAULT_DICTIONARY_LIMIT = 1 << 20;

  /** Writes to {@code out}, and closes it when it is closed. */
  public Lz78OutputStream(OutputStream out) {
    this(out, Options.defaults());
  }

  /** Writes to {@code out} with the dictionary limit and the other limits of {@code options}. */
  public Lz78OutputStream(OutputStream out, Options options) {
    super(
        out, new Scheme.Lz78(options.dictionaryLimit().orElse(DEFAULT_DICTIONARY_LIMIT)), options);
  }
}

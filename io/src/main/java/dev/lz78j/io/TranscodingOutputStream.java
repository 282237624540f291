package dev.lz78j.io;

import dev.lz78j.io.files.Spool;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Takes a compressed stream of any {@link Format}, and writes it as {@code .lz78}, or as {@code .Z}
 * if that is the target of the options.
 *
 * <p>The compressed bytes are kept until the stream is finished, past 4 MiB in a temporary file.
 * The work is done then, and that is also when bad input shows. {@link TranscodingInputStream}
 * keeps nothing.
 */
public final class TranscodingOutputStream extends FinishableOutputStream {
  /**
   * All the work is left to the end, and may be long. So many checks let a short message through.
   */
  private static final int CHECKS_TO_END = 64;

  private final OutputStream out;
  private final Options options;
  private final Spool spool = new Spool();

  /** Writes to {@code out}, and closes it when it is closed. */
  public TranscodingOutputStream(OutputStream out) {
    this(out, Options.defaults());
  }

  /** Writes to {@code out} as {@code options} say. */
  public TranscodingOutputStream(OutputStream out, Options options) {
    super(out);
    this.out = out;
    this.options = options;
  }

  @Override
  void take(byte[] bytes, int offset, int length) throws IOException {
    spool.write(bytes, offset, length);
  }

  @Override
  void end() throws IOException {
    Transcoder.transcode(Source.of(spool.contents()), out, options);
  }

  @Override
  long checksToEnd() {
    return CHECKS_TO_END;
  }

  @Override
  void release() throws IOException {
    spool.close();
  }
}

package dev.lz78j.io;

import dev.lz78j.io.files.Spool;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.pipeline.Encoding;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.Origin;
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
  /** All the work is left to the end. An interrupted thread still does it for so short a text. */
  private static final int SHORT_MESSAGE = 1 << 18;

  private final Options options;
  private final Spool spool = new Spool();

  /** Writes to {@code out}, and closes it when it is closed. */
  public TranscodingOutputStream(OutputStream out) {
    this(out, Options.defaults());
  }

  /** Writes to {@code out} as {@code options} say. */
  public TranscodingOutputStream(OutputStream out, Options options) {
    super(out);
    this.options = options;
  }

  @Override
  void take(byte[] bytes, int offset, int length) throws IOException {
    spool.write(bytes, offset, length);
  }

  @Override
  void end() throws IOException {
    if (spool.size() > SHORT_MESSAGE) {
      sink.endGrace();
    }
    try (Job job = Job.of(options)) {
      Job part =
          job.part(
              same ->
                  same.withProgressListener(
                      (textBytes, fraction) -> {
                        if (textBytes > SHORT_MESSAGE) {
                          sink.endGrace();
                        }
                        job.update(textBytes, fraction);
                      }));
      Origin origin = new Origin.Stream(spool.contents());
      Encoding.encode(OpenSource.of(origin, part, OpenSource.Unknown.REFUSE), sink);
    }
  }

  @Override
  void release() throws IOException {
    spool.close();
  }
}

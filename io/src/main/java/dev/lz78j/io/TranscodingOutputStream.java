package dev.lz78j.io;

import dev.lz78j.io.files.Spool;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.pipeline.Encoding;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.Origin;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Takes a compressed stream of any {@link Format}, and writes it as {@code .lz78} or {@code .Z}.
 *
 * <pre>{@code
 * try (OutputStream out = new TranscodingOutputStream(Files.newOutputStream(Path.of("a.lz78")))) {
 *   Files.copy(Path.of("a.gz"), out);
 * }
 * }</pre>
 *
 * <p>The compressed bytes are kept until {@link #finish} or {@link #close}, past 4 MiB in a
 * temporary file. All work is done then, and {@link #flush} writes nothing. That is also when input
 * in no known format is an {@link UnrecognizedFormatException}, and bad input one of the exceptions
 * that {@link Transcoder} lists. {@link TranscodingInputStream} needs no such copy.
 *
 * <p>By default the dictionary restarts after 2^24 phrases.
 */
public final class TranscodingOutputStream extends FinishableOutputStream {
  /** All the work is left to the end. An interrupted thread still does it for so short a text. */
  private static final int SHORT_MESSAGE = 1 << 18;

  private final Options options;
  private final Spool spool = new Spool();

  /**
   * Creates a stream that detects the input's format and writes {@code .lz78}.
   *
   * @param out where the converted bytes go; it is closed with this stream
   */
  public TranscodingOutputStream(OutputStream out) {
    this(out, Options.defaults());
  }

  /**
   * Creates a stream with the given settings.
   *
   * @param out where the converted bytes go; it is closed with this stream
   * @param options the formats of input and output, and the limits
   */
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

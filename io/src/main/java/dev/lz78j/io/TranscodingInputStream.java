package dev.lz78j.io;

import dev.lz78j.io.pipeline.EncodedBytes;
import java.io.InputStream;

/**
 * Reads a compressed stream of any {@link Format}, and returns it as {@code .lz78} or {@code .Z}.
 * The output is computed as it is read, and is never held whole.
 *
 * <pre>{@code
 * try (InputStream lz78 = new TranscodingInputStream(Files.newInputStream(Path.of("a.gz")))) {
 *   Files.copy(lz78, Path.of("a.lz78"));
 * }
 * }</pre>
 *
 * <p>By default the dictionary restarts after 2^24 phrases. Input in no known format is an {@link
 * UnrecognizedFormatException} at the first read; to compress plain bytes, name {@link
 * Format#PLAIN} in the options. Reads throw the exceptions that {@link Transcoder} lists, and after
 * a failure every read fails. The stream is for one thread at a time.
 */
public final class TranscodingInputStream extends PipelineInputStream {
  /**
   * Creates a stream that detects the input's format and returns {@code .lz78}. Reads nothing yet.
   *
   * @param in the compressed bytes; it needs no buffer, and is closed with this stream
   */
  public TranscodingInputStream(InputStream in) {
    this(in, Options.defaults());
  }

  /**
   * Creates a stream with the given settings. Reads nothing yet.
   *
   * @param in the compressed bytes; it needs no buffer, and is closed with this stream
   * @param options the formats of input and output, and the limits
   */
  public TranscodingInputStream(InputStream in, Options options) {
    super(new EncodedBytes(in, options));
  }
}

package dev.lz78j.io;

import dev.lz78j.io.pipeline.LazyText;
import java.io.InputStream;

/**
 * Decompresses the {@code .Z} format of Unix {@code compress}.
 *
 * <pre>{@code
 * try (InputStream in = new ZInputStream(Files.newInputStream(Path.of("a.Z")))) {
 *   in.transferTo(System.out);
 * }
 * }</pre>
 *
 * <p>That format has no checksum and no end mark, so damage or a cut can go unnoticed. Input in any
 * other format is an {@link UnrecognizedFormatException} at the first read. After a failure, every
 * read fails. The stream is for one thread at a time.
 */
public final class ZInputStream extends PipelineInputStream {
  /**
   * Creates a stream with the {@linkplain Options#defaults default limits}. Reads nothing yet.
   *
   * @param in the compressed bytes; it needs no buffer, and is closed with this stream
   */
  public ZInputStream(InputStream in) {
    this(in, Options.defaults());
  }

  /**
   * Creates a stream with the given limits. Reads nothing yet.
   *
   * @param in the compressed bytes; it needs no buffer, and is closed with this stream
   * @param options the limits on length and memory, the strictness and the warning listener; a
   *     format or a code width in them is ignored
   */
  public ZInputStream(InputStream in, Options options) {
    super(new LazyText(in, options.withFormat(Format.Z)));
  }
}

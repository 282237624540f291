package dev.lz78j.io;

import dev.lz78j.io.pipeline.LazyText;
import java.io.InputStream;

/**
 * Decompresses {@code .lz78}, as {@link java.util.zip.GZIPInputStream} does gzip.
 *
 * <pre>{@code
 * try (InputStream in = new Lz78InputStream(Files.newInputStream(Path.of("a.lz78")))) {
 *   in.transferTo(System.out);
 * }
 * }</pre>
 *
 * <p>No byte is returned before the checksum of its block is verified. {@link #skip} does not
 * expand what it skips. Memory grows with the data, by 16 bytes a phrase, up to the dictionary
 * limit that the input states.
 *
 * <p>All members are read as one text. With {@link Options#withConcatenated
 * withConcatenated(false)} it reads one, and takes no byte past that member from the underlying
 * stream.
 *
 * <p>Input in any other format is an {@link UnrecognizedFormatException} at the first read, and
 * damage is a {@link CorruptInputException}. After a failure, every read fails. The stream is for
 * one thread at a time.
 */
public final class Lz78InputStream extends PipelineInputStream {
  /**
   * Creates a stream with the {@linkplain Options#defaults default limits}. Reads nothing yet.
   *
   * @param in the compressed bytes; it needs no buffer, and is closed with this stream
   */
  public Lz78InputStream(InputStream in) {
    this(in, Options.defaults());
  }

  /**
   * Creates a stream with the given limits. Reads nothing yet.
   *
   * @param in the compressed bytes; it needs no buffer, and is closed with this stream
   * @param options the limits on length and memory, and what to do after the first member; a format
   *     or a dictionary limit in them is ignored
   */
  public Lz78InputStream(InputStream in, Options options) {
    super(new LazyText(in, options.withFormat(Format.LZ78)));
  }
}

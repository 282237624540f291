package dev.lz78j.io;

import dev.lz78j.codec.phrase.Scheme;
import java.io.OutputStream;

/**
 * Compresses into {@code .lz78}, as {@link java.util.zip.GZIPOutputStream} does into gzip.
 *
 * <pre>{@code
 * try (OutputStream out = new Lz78OutputStream(Files.newOutputStream(Path.of("a.lz78")))) {
 *   out.write(bytes);
 * }
 * }</pre>
 *
 * <p>The bytes are taken as they are, even if they look compressed. By default the dictionary
 * restarts after 2^20 phrases. Memory grows with the data, up to about 25 bytes for each phrase of
 * that limit.
 *
 * <p>After {@link #flush}, a reader can decode all that was written. A flush costs about 10 bytes
 * and changes no phrase. Because it may come at any time, this stream does not force the index
 * engine: it takes {@link dev.lz78j.codec.Engine#INDEX} as {@code AUTO}.
 *
 * <p>With a {@linkplain Options#withMemberSize member size} and several threads, a worker thread
 * may write finished members to the underlying stream, also between calls. Two threads never write
 * at once, and none writes after {@link #finish} has returned.
 */
public final class Lz78OutputStream extends EncodingOutputStream {
  private static final int DEFAULT_DICTIONARY_LIMIT = 1 << 20;

  /**
   * Creates a stream of one member, whose dictionary restarts after 2^20 phrases.
   *
   * @param out where the compressed bytes go; it is closed with this stream
   */
  public Lz78OutputStream(OutputStream out) {
    this(out, Options.defaults());
  }

  /**
   * Creates a stream with the given settings.
   *
   * @param out where the compressed bytes go; it is closed with this stream
   * @param options the dictionary limit (2^20 unless set), the member size, the threads, and the
   *     limits on length and memory; their format and target are ignored
   */
  public Lz78OutputStream(OutputStream out, Options options) {
    super(
        out, new Scheme.Lz78(options.dictionaryLimit().orElse(DEFAULT_DICTIONARY_LIMIT)), options);
  }
}

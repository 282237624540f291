package dev.lz78j.io;

import dev.lz78j.codec.phrase.Scheme;
import java.io.OutputStream;

/**
 * Compresses into Unix {@code .Z}, which {@code gzip -d} and {@code uncompress} read.
 *
 * <pre>{@code
 * try (OutputStream out = new ZOutputStream(Files.newOutputStream(Path.of("a.Z")))) {
 *   out.write(bytes);
 * }
 * }</pre>
 *
 * <p>That format cannot end a code early, so {@link #flush} holds back the last code, and with it
 * the end of the text so far. Because a flush may come at any time, this stream does not force the
 * index engine: it takes {@link dev.lz78j.codec.Engine#INDEX} as {@code AUTO}.
 *
 * <p>With a {@linkplain Options#withMemberSize member size} and several threads, a worker thread
 * may write finished members to the underlying stream, also between calls. Two threads never write
 * at once, and none writes after {@link #finish} has returned.
 */
public final class ZOutputStream extends EncodingOutputStream {
  /**
   * Creates a stream with codes of up to 16 bits, as {@code compress} writes by default.
   *
   * @param out where the compressed bytes go; it is closed with this stream
   */
  public ZOutputStream(OutputStream out) {
    this(out, Options.defaults());
  }

  /**
   * Creates a stream with the given settings.
   *
   * @param out where the compressed bytes go; it is closed with this stream
   * @param options the code width, the member size, the threads, and the limits on length and
   *     memory; their format, target and dictionary limit are ignored
   */
  public ZOutputStream(OutputStream out, Options options) {
    super(out, new Scheme.Lzw(options.codeWidth()), options);
  }
}

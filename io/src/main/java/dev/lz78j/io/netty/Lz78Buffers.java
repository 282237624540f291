package dev.lz78j.io.netty;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.Lz78OutputStream;
import dev.lz78j.io.Options;
import dev.lz78j.io.Target;
import dev.lz78j.io.ZOutputStream;
import dev.lz78j.io.format.Budgets;
import dev.lz78j.io.pipeline.Decoding;
import dev.lz78j.io.pipeline.Encoding;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.OpenSource.Unknown;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Encodes, decodes and transcodes the readable bytes of a heap, direct or composite {@link
 * ByteBuf}, a piece at a time.
 *
 * <p>Each method moves the reader index to the end, or with {@link Options#withConcatenated
 * withConcatenated(false)} to the end of the member, and releases nothing of the caller's. The
 * result comes from the source's allocator and is the caller's to release. After a failure nothing
 * is left to release, and the reader index is where it was.
 *
 * <p>Half of the memory limit is for the result, and half for the work. A result past its half, or
 * past 2 GiB, is a {@link LimitExceededException}.
 */
@SuppressWarnings("exports") // "requires transitive" would make every user compile against Netty.
public final class Lz78Buffers {

  private interface Conversion {
    /** Returns how many bytes of {@code in} it has used, which may be fewer than it has taken. */
    long run(InputStream in, OutputStream out, Options options) throws IOException;
  }

  private Lz78Buffers() {}

  /** Compresses plain bytes into {@code .lz78}. */
  public static ByteBuf encode(ByteBuf text) throws IOException {
    return encode(text, Options.defaults());
  }

  /** Compresses plain bytes into the target of {@code options}. */
  public static ByteBuf encode(ByteBuf text, Options options) throws IOException {
    return convert(text, options, Lz78Buffers::compress);
  }

  /** Returns the text of compressed bytes in any format that can be detected. */
  public static ByteBuf decode(ByteBuf compressed) throws IOException {
    return decode(compressed, Options.defaults());
  }

  /** Returns the text of compressed bytes, within the limits of {@code options}. */
  public static ByteBuf decode(ByteBuf compressed, Options options) throws IOException {
    return convert(compressed, options, Lz78Buffers::expand);
  }

  /** Turns compressed bytes in any format that can be detected into {@code .lz78}. */
  public static ByteBuf transcode(ByteBuf compressed) throws IOException {
    return transcode(compressed, Options.defaults());
  }

  /** Turns compressed bytes into the target of {@code options}. */
  public static ByteBuf transcode(ByteBuf compressed, Options options) throws IOException {
    return convert(compressed, options, Lz78Buffers::recompress);
  }

  private static long compress(InputStream in, OutputStream out, Options options)
      throws IOException {
    try (OutputStream encoder =
        options.target() == Target.Z
            ? new ZOutputStream(out, options)
            : new Lz78OutputStream(out, options)) {
      return in.transferTo(encoder);
    }
  }

  private static long expand(InputStream in, OutputStream out, Options options) throws IOException {
    try (OpenSource source = OpenSource.of(in, options, Unknown.REFUSE)) {
      Decoding.expand(source, out);
      return source.in.offset();
    }
  }

  private static long recompress(InputStream in, OutputStream out, Options options)
      throws IOException {
    OpenSource source = OpenSource.of(in, options, Unknown.REFUSE);
    Encoding.encode(source, out);
    return source.in.offset();
  }

  private static ByteBuf convert(ByteBuf source, Options options, Conversion conversion)
      throws IOException {
    long half = Math.max(1, options.memoryLimit() / 2);
    ChunkedResult result = new ChunkedResult(source.alloc(), half, Budgets.of(options));
    InputStream view = new ByteBufInputStream(source.duplicate());
    try {
      long used = conversion.run(view, result, Budgets.part(options, half));
      source.skipBytes(options.concatenated() ? source.readableBytes() : (int) used);
      return result.take();
    } finally {
      result.release();
    }
  }
}

package dev.lz78j.io.netty;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Lz78OutputStream;
import dev.lz78j.io.Options;
import dev.lz78j.io.Target;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.ZOutputStream;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.pipeline.Decoding;
import dev.lz78j.io.pipeline.Encoding;
import dev.lz78j.io.pipeline.OpenSource;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Compresses, decompresses and transcodes a whole message in a {@link ByteBuf}, which may be a
 * heap, direct or composite buffer.
 *
 * <pre>{@code
 * ByteBuf packed = Lz78Buffers.encode(text);
 * ByteBuf unpacked = Lz78Buffers.decode(packed);
 * packed.release();
 * }</pre>
 *
 * <p>Each method reads the readable bytes a piece at a time, and moves the reader index to the end.
 * With {@link Options#withConcatenated withConcatenated(false)} it stops right after the first
 * member. It releases nothing of the caller's. The result comes from the source's allocator, may be
 * composite, and is the caller's to release. After a failure nothing is left to release, and the
 * reader index is where it was.
 *
 * <p>The result counts against the memory limit, and must stay below 2 GiB. A call returns when the
 * work is done, so keep large inputs off the event loop. The listeners of the options are called on
 * the calling thread.
 */
@SuppressWarnings("exports") // "requires transitive" would make every user compile against Netty.
public final class Lz78Buffers {

  private interface Coder {
    /** Returns how many bytes of {@code in} it has used, which may be fewer than it has taken. */
    long run(InputStream in, OutputStream out, Options options) throws IOException;
  }

  private Lz78Buffers() {}

  /**
   * Compresses bytes into {@code .lz78}, with {@link Options#defaults}. The dictionary restarts
   * after 2<sup>20</sup> phrases.
   *
   * @param text any bytes, which are compressed as they are
   * @return a new buffer with one member
   * @throws LimitExceededException if the text exceeds the length limit, or the work and the result
   *     together the memory limit
   * @throws IOException if the thread is interrupted
   */
  public static ByteBuf encode(ByteBuf text) throws IOException {
    return encode(text, Options.defaults());
  }

  /**
   * Compresses bytes into {@code .lz78} or {@code .Z}.
   *
   * @param text any bytes, which are compressed as they are
   * @param options the target format, the member size and the limits; the dictionary limit is
   *     2<sup>20</sup> phrases unless it is set
   * @return a new buffer with a whole file of the target format
   * @throws LimitExceededException if the text exceeds the length limit, or the work and the result
   *     together the memory limit
   * @throws IOException if the thread is interrupted
   */
  public static ByteBuf encode(ByteBuf text, Options options) throws IOException {
    return convert(text, options, Lz78Buffers::compress);
  }

  /**
   * Decompresses bytes, with {@link Options#defaults}.
   *
   * @param compressed bytes in any format that can be detected from its signature
   * @return a new buffer with the text of all members
   * @throws UnrecognizedFormatException if the bytes are in no known compressed format, as plain
   *     text is; use {@link #encode(ByteBuf)} for that
   * @throws CorruptInputException if the bytes are damaged or cut short
   * @throws LimitExceededException if the text exceeds the length limit, or the work and the result
   *     together the memory limit
   * @throws IOException if they use a feature that is not supported, or the thread is interrupted
   */
  public static ByteBuf decode(ByteBuf compressed) throws IOException {
    return decode(compressed, Options.defaults());
  }

  /**
   * Decompresses bytes within limits.
   *
   * @param compressed bytes in the format that the options name, or else in any that can be
   *     detected
   * @param options the input format, whether to read every member, and the limits
   * @return a new buffer with the text
   * @throws UnrecognizedFormatException if the bytes are in no known compressed format, as plain
   *     text is; use {@link #encode(ByteBuf)} for that
   * @throws CorruptInputException if the bytes are damaged or cut short
   * @throws LimitExceededException if the text exceeds the length limit, or the work and the result
   *     together the memory limit
   * @throws IOException if they use a feature that is not supported, or the thread is interrupted
   */
  public static ByteBuf decode(ByteBuf compressed, Options options) throws IOException {
    return convert(compressed, options, Lz78Buffers::expand);
  }

  /**
   * Turns compressed bytes into {@code .lz78}, with {@link Options#defaults}. The dictionary
   * restarts after 2<sup>24</sup> phrases.
   *
   * @param compressed bytes in any format that can be detected from its signature
   * @return a new buffer with one member
   * @throws UnrecognizedFormatException if the bytes are in no known compressed format, as plain
   *     text is; use {@link #encode(ByteBuf)} for that
   * @throws CorruptInputException if the bytes are damaged or cut short
   * @throws LimitExceededException if the text exceeds the length limit, or the work and the result
   *     together the memory limit
   * @throws IOException if they use a feature that is not supported, or the thread is interrupted
   */
  public static ByteBuf transcode(ByteBuf compressed) throws IOException {
    return transcode(compressed, Options.defaults());
  }

  /**
   * Turns compressed bytes into {@code .lz78} or {@code .Z}.
   *
   * @param compressed bytes in the format that the options name, or else in any that can be
   *     detected
   * @param options the formats, the member size and the limits; the dictionary limit is
   *     2<sup>24</sup> phrases unless it is set
   * @return a new buffer with a whole file of the target format
   * @throws UnrecognizedFormatException if the bytes are in no known compressed format, as plain
   *     text is; use {@link #encode(ByteBuf)} for that
   * @throws CorruptInputException if the bytes are damaged or cut short
   * @throws LimitExceededException if the text exceeds the length limit, or the work and the result
   *     together the memory limit
   * @throws IOException if they use a feature that is not supported, or the thread is interrupted
   */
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
    try (OpenSource source = OpenSource.compressed(in, options)) {
      Decoding.expand(source, out);
      return source.in.offset();
    }
  }

  private static long recompress(InputStream in, OutputStream out, Options options)
      throws IOException {
    OpenSource source = OpenSource.compressed(in, options);
    Encoding.encode(source, out);
    return source.in.offset();
  }

  private static ByteBuf convert(ByteBuf source, Options options, Coder conversion)
      throws IOException {
    Job job = Job.onEventLoop(options);
    ChunkedResult result = new ChunkedResult(source.alloc(), job.memory().account("the result"));
    try (job) {
      long used =
          conversion.run(new ByteBufInputStream(source.duplicate()), result, job.asOptions());
      source.skipBytes(options.concatenated() ? source.readableBytes() : (int) used);
      return result.take();
    } finally {
      result.release();
    }
  }
}

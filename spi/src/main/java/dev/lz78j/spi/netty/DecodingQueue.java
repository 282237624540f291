package dev.lz78j.spi.netty;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.lz78.Lz78Decoder;
import dev.lz78j.io.job.Job;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The messages of a channel, in order: buffers go in as {@code .lz78} and come out as pieces of
 * text, and all else comes out as it went in. Input stays compressed until its text is asked for.
 */
final class DecodingQueue {
  private static final int PIECE = 1 << 14;
  private static final String GAP = "zeros between two members may stand for lost data";

  private enum Mode {
    DECODING,
    FORWARDING,
    DROPPING
  }

  private final Options options;
  private final Queue<Object> input = new ArrayDeque<>();
  private Mode mode = Mode.DECODING;

  /** Null before the first byte, and once the decoding is over and its last text is out. */
  private @Nullable Lz78Decoder decoder;

  // The input before the zeros that have just been skipped, and their number.
  private long offset;
  private long zeros;

  // Carries compressed bytes to the decoder and text from it. Neither stays here between calls.
  private final byte[] piece = new byte[PIECE];

  DecodingQueue(Options options) {
    this.options = options;
  }

  /** Takes a message, and the duty to release it or to hand it on. */
  void add(Object message) {
    input.add(message);
  }

  /** Returns the next piece of text or other message, or null if that needs more input. */
  @Nullable Object poll(ByteBufAllocator allocator) throws IOException {
    while (true) {
      int count = decoder == null ? 0 : decoder.read(piece, 0, PIECE);
      if (count > 0) {
        return allocator.buffer(count).writeBytes(piece, 0, count);
      }
      if (!isDecoding()) {
        dropDecoder();
      }
      if (!(input.peek() instanceof ByteBuf bytes)) {
        return input.poll();
      } else if (mode == Mode.DROPPING || !bytes.isReadable()) {
        input.remove();
        bytes.release();
      } else if (mode == Mode.FORWARDING) {
        return input.remove();
      } else {
        feed(bytes);
      }
    }
  }

  boolean isDecoding() {
    return mode == Mode.DECODING;
  }

  /** Refuses an input that ends, after all that was polled, inside a member. */
  void checkEnd() throws IOException {
    if (isDecoding() && decoder != null && !decoder.isBetweenMembers()) {
      throw decoder.truncated();
    }
  }

  /** Lets buffers come out as they are, after the text of the current block. */
  void startForwarding() {
    mode = isDecoding() ? Mode.FORWARDING : mode;
  }

  /** Lets no more text and no more buffers come out. */
  void startDropping() {
    mode = Mode.DROPPING;
    dropDecoder();
  }

  private void dropDecoder() {
    if (decoder != null) {
      decoder.close();
      decoder = null;
    }
  }

  /** Feeds no further than the end of a block. Zeros after the last member are padding. */
  private void feed(ByteBuf bytes) throws IOException {
    if (decoder == null) {
      decoder = new Lz78Decoder(Job.onEventLoop(options).asOptions());
    } else if (decoder.isBetweenMembers()) {
      skipZeros(bytes);
    }
    int count = Math.min(Math.min(PIECE, decoder.wanted()), bytes.readableBytes());
    if (count > 0) {
      bytes.readBytes(piece, 0, count);
      decoder.feed(piece, 0, count);
      offset += count;
    }
    if (decoder.isBetweenMembers() && !options.concatenated()) {
      startForwarding();
    }
  }

  private void skipZeros(ByteBuf bytes) throws CorruptInputException {
    int start = bytes.forEachByte(value -> value == 0);
    int count = (start < 0 ? bytes.writerIndex() : start) - bytes.readerIndex();
    bytes.skipBytes(count);
    zeros += count;
    if (zeros > 0 && bytes.isReadable()) {
      if (options.strict()) {
        throw new CorruptInputException("lz78", GAP, offset);
      }
      options.warningListener().accept(GAP + " (offset " + offset + ")");
      offset += zeros;
      zeros = 0;
    }
  }
}

package dev.lz78j.io.format.lz4;

import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;
import net.jpountz.lz4.LZ4Factory;

/**
 * One compressed block of a framing, held whole. The buffers serve block after block.
 *
 * <pre>
 * sequence = token | more literal length | literals | distance (2) | more match length
 * </pre>
 *
 * The token holds the first four bits of each length. The last sequence ends after its literals.
 *
 * <p>A block is {@linkplain #measure measured} before it is {@linkplain #send sent}. That pass
 * alone decides what is valid, so tokens and lz4-java's decoder (which lets a distance of 0 pass)
 * cannot disagree, and it sizes the decoder's output exactly.
 */
final class Block {
  static final int MAX_DISTANCE = 0xffff;
  static final int MIN_MATCH = 4;

  /** The half of a token that says more length bytes follow. */
  static final int LONG_LENGTH = 15;

  /** The length byte that says another follows. */
  static final int MORE_LENGTH = 255;

  // Writers keep matches this far from the end of the text, and lz4-java relies on it.
  private static final int LAST_MATCH_START_MARGIN = 12;
  private static final int LAST_MATCH_END_MARGIN = 5;

  /** lz4-java copies byte by byte, so from this mean length of a sequence tokens are faster. */
  private static final int LONG_SEQUENCE = 32;

  private final Input in;
  private byte[] bytes = {};
  private int size;
  private int position;
  private byte[] text = {};
  private int textLength;
  private boolean suitsLibrary;

  Block(Input in) {
    this.in = in;
  }

  /** Returns the size that no writer exceeds for a text of {@code length} bytes. */
  static int maxSize(int length) {
    return length + length / MORE_LENGTH + 16;
  }

  /** Reads the next {@code size} bytes of the input as the block. */
  void load(int size) throws IOException {
    bytes = in.readBlock(bytes, size);
    this.size = size;
  }

  /** Returns the xxHash32 of the block as it is stored. */
  long checksum() {
    return XxHash32.of(bytes, 0, size);
  }

  /** Sends a block that was stored without compression. */
  void sendStored(TokenSink sink) throws IOException {
    sink.literals(bytes, 0, size);
  }

  /**
   * Validates the block and returns the length of its text, in time linear in its sequences.
   *
   * @param history how many bytes before the block its matches may reach
   */
  int measure(long history, int maxLength) throws IOException {
    long length = 0;
    long matchStart = 0;
    long matchEnd = 0;
    long matches = 0;
    position = 0;
    while (true) {
      int token = nextByte();
      long literals = nextLength(token >>> 4);
      if (literals > size - position) {
        throw cutShort();
      }
      position += (int) literals;
      length += literals;
      if (position == size) {
        break;
      }
      int distance = nextDistance();
      if (distance == 0 || distance > history + length) {
        throw in.corrupt(
            "a copy has distance " + distance + " after " + (history + length) + " bytes");
      }
      matchStart = length;
      length += nextLength(token & LONG_LENGTH) + MIN_MATCH;
      matchEnd = length;
      matches++;
    }
    if (length > maxLength) {
      throw in.corrupt("a block holds more than " + maxLength + " bytes of text");
    }
    textLength = (int) length;
    suitsLibrary =
        history == 0
            && length < matches * LONG_SEQUENCE
            && length - matchStart >= LAST_MATCH_START_MARGIN
            && length - matchEnd >= LAST_MATCH_END_MARGIN;
    return textLength;
  }

  /** Sends the text of a block that has been measured. */
  void send(TokenSink sink) throws IOException {
    if (suitsLibrary && !sink.wantsCopies()) {
      text = in.memory().grow(text, textLength);
      // The native and Unsafe instances make recent JVMs print warnings.
      LZ4Factory.safeInstance().safeDecompressor().decompress(bytes, 0, size, text, 0, textLength);
      sink.literals(text, 0, textLength);
    } else {
      sendTokens(sink);
    }
  }

  private void sendTokens(TokenSink sink) throws IOException {
    position = 0;
    while (true) {
      int token = nextByte();
      int literals = (int) nextLength(token >>> 4);
      sink.literals(bytes, position, literals);
      position += literals;
      if (position == size) {
        return;
      }
      int distance = nextDistance();
      sink.copy(distance, nextLength(token & LONG_LENGTH) + MIN_MATCH);
    }
  }

  private long nextLength(int start) throws IOException {
    long length = start;
    for (boolean more = start == LONG_LENGTH; more; ) {
      int part = nextByte();
      length += part;
      more = part == MORE_LENGTH;
    }
    return length;
  }

  private int nextDistance() throws IOException {
    int low = nextByte();
    return low | nextByte() << 8;
  }

  private int nextByte() throws IOException {
    if (position == size) {
      throw cutShort();
    }
    return bytes[position++] & 0xff;
  }

  private IOException cutShort() {
    return in.corrupt("a block ends before its last literals do");
  }
}

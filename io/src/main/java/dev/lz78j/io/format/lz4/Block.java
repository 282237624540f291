package dev.lz78j.io.format.lz4;

import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenReader;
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
 * cannot disagree, and it sizes the decoder's output exactly. A block may have megabytes, so it is
 * sent in pieces.
 */
final class Block {
  static final String LIBRARY = "lz4-java (at.yawk.lz4:lz4-java or org.lz4:lz4-java) 1.7 or later";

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
  private boolean suitsLibrary;
  private int unsent;

  // What is left of the current sequence. A text that is at hand whole is one run of literals.
  private byte[] literals = bytes;
  private int nextLiteral;
  private int literalsLeft;
  private int distance;
  private long matchLeft;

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

  /** Takes the block for one that was stored without compression, and returns its length. */
  int measureStored() {
    sendAsLiterals(bytes, size);
    return size;
  }

  /**
   * Validates the block and returns the length of its text, in time linear in its sequences.
   *
   * @param history how many bytes before the block its matches may reach
   */
  int measure(long history, int maxLength) throws IOException {
    long length = 0;
    long matchStart = 0;
    long matches = 0;
    position = 0;
    for (readSequence(); matchLeft > 0; readSequence()) {
      matchStart = length + literalsLeft;
      if (distance == 0 || distance > history + matchStart) {
        String fault =
            "a copy has distance " + distance + " after " + (history + matchStart) + " bytes";
        throw distance == 0 ? in.corrupt(fault) : in.corruptOrNeedsDictionary(fault);
      }
      length = matchStart + matchLeft;
      matches++;
    }
    length += literalsLeft;
    if (length > maxLength) {
      throw in.corrupt("a block holds more than " + maxLength + " bytes of text");
    }
    suitsLibrary =
        history == 0
            && length < matches * LONG_SEQUENCE
            && length - matchStart >= LAST_MATCH_START_MARGIN
            && literalsLeft >= LAST_MATCH_END_MARGIN;
    position = 0;
    literals = bytes;
    literalsLeft = 0;
    unsent = (int) length;
    return unsent;
  }

  /** Returns whether no text is left to send, so that the next block can be loaded. */
  boolean isSent() {
    return unsent == 0;
  }

  /** Sends the next piece of a block that has been measured. */
  void send(TokenSink sink) throws IOException {
    if (suitsLibrary && !sink.wantsCopies() && hasRoomForText()) {
      text = in.memory().grow(text, unsent);
      // The native and Unsafe instances make recent JVMs print warnings.
      LZ4Factory.safeInstance().safeDecompressor().decompress(bytes, 0, size, text, 0, unsent);
      sendAsLiterals(text, unsent);
    }
    // The library decodes a block from its start or not at all.
    suitsLibrary = false;
    int room = Math.min(unsent, TokenReader.PIECE_LENGTH);
    unsent -= room;
    while (room > 0) {
      if (literalsLeft == 0 && matchLeft == 0) {
        readSequence();
      }
      int count = Math.min(literalsLeft, room);
      sink.literals(literals, nextLiteral, count);
      nextLiteral += count;
      literalsLeft -= count;
      room -= count;
      int copied = (int) Math.min(matchLeft, room);
      if (copied > 0) {
        sink.copy(distance, copied);
        matchLeft -= copied;
        room -= copied;
      }
    }
  }

  /** Tokens need no such buffer, so it is not worth much of a small budget. */
  private boolean hasRoomForText() {
    return unsent <= Math.max(text.length, in.memory().available() / 4);
  }

  private void sendAsLiterals(byte[] whole, int length) {
    literals = whole;
    nextLiteral = 0;
    literalsLeft = length;
    unsent = length;
  }

  /** Makes the next sequence the current one. Only the last has no match. */
  private void readSequence() throws IOException {
    int token = nextByte();
    long count = nextLength(token >>> 4);
    if (count > size - position) {
      throw cutShort();
    }
    nextLiteral = position;
    literalsLeft = (int) count;
    position += literalsLeft;
    if (position == size) {
      matchLeft = 0;
    } else {
      distance = nextByte() | nextByte() << 8;
      matchLeft = nextLength(token & LONG_LENGTH) + MIN_MATCH;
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

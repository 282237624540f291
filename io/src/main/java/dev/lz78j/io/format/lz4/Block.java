package dev.lz78j.io.format.lz4;

import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;

/**
 * One compressed block of a framing, held whole. The buffers serve block after block.
 *
 * <pre>
 * sequence = token | more literal length | literals | distance (2) | more match length
 * </pre>
 *
 * The token holds the first four bits of each length. The last sequence ends after its literals.
 *
 * <p>A block is {@linkplain #measure measured} before it is {@linkplain #send sent}. So a damaged
 * block yields no text. A block may have megabytes, so it is sent in pieces.
 */
final class Block {
  static final int MAX_DISTANCE = 0xffff;
  static final int MIN_MATCH = 4;

  /** The half of a token that says more length bytes follow. */
  static final int LONG_LENGTH = 15;

  /** The length byte that says another follows. */
  static final int MORE_LENGTH = 255;

  private final Input in;
  private byte[] bytes = {};
  private int size;
  private int position;
  private int unsent;

  // What is left of the current sequence. A stored block is one run of literals.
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
    nextLiteral = 0;
    literalsLeft = size;
    unsent = size;
    return size;
  }

  /**
   * Validates the block and returns the length of its text, in time linear in its sequences.
   *
   * @param history how many bytes before the block its matches may reach
   */
  int measure(long history, int maxLength) throws IOException {
    long length = 0;
    position = 0;
    for (readSequence(); matchLeft > 0; readSequence()) {
      long matchStart = length + literalsLeft;
      if (distance == 0 || distance > history + matchStart) {
        String fault =
            "a copy has distance " + distance + " after " + (history + matchStart) + " bytes";
        throw distance == 0 ? in.corrupt(fault) : in.corruptOrNeedsDictionary(fault);
      }
      length = matchStart + matchLeft;
    }
    length += literalsLeft;
    if (length > maxLength) {
      throw in.corrupt("a block holds more than " + maxLength + " bytes of text");
    }
    position = 0;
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
    int room = Math.min(unsent, TokenReader.PIECE_LENGTH);
    unsent -= room;
    while (room > 0) {
      if (literalsLeft == 0 && matchLeft == 0) {
        readSequence();
      }
      int count = Math.min(literalsLeft, room);
      sink.literals(bytes, nextLiteral, count);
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

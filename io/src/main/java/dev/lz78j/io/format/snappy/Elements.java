package dev.lz78j.io.format.snappy;

import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;

/**
 * One Snappy block, streamed: the length of its text as a varint, then elements until the text is
 * complete. The low two bits of an element's first byte give its kind.
 *
 * <pre>
 * llllll00             literal of l + 1 bytes; from 60 up, l is in the next l - 59 bytes
 * dddlll01 dddddddd    copy of l + 4 bytes
 * llllll10 d (2)       copy of l + 1 bytes
 * llllll11 d (4)       copy of l + 1 bytes
 * </pre>
 */
final class Elements implements TokenReader {
  private static final int LITERAL = 0;
  private static final int NEAR_COPY = 1;
  private static final int COPY = 2;
  private static final int LONGEST_SHORT_LITERAL = 60;
  private static final int MAX_VARINT_BYTES = 5;

  private final Input in;
  private final long inputEnd;
  private final long length;
  private long unclaimed;
  private long literalsLeft;

  /**
   * Reads the length of the text, which is at most {@code maxLength}.
   *
   * @param inputEnd the offset of the input that the block must not go past
   */
  Elements(Input in, long inputEnd, long maxLength) throws IOException {
    this.in = in;
    this.inputEnd = inputEnd;
    length = readVarint(in);
    if (length > maxLength) {
      throw in.corrupt("a block declares " + length + " bytes of text, more than " + maxLength);
    }
    unclaimed = length;
  }

  /** Opens a block that has to fill the next {@code size} bytes. */
  static TokenReader ofChunk(Input in, int size, long maxLength) throws IOException {
    long end = in.offset() + size;
    Elements block = new Elements(in, end, maxLength);
    return sink -> {
      boolean more = block.read(sink);
      if (!more && in.offset() != end) {
        throw in.corrupt("a chunk does not end with its text");
      }
      return more;
    };
  }

  @Override
  public boolean read(TokenSink sink) throws IOException {
    if (unclaimed == length) {
      // Copies may reach back over the whole block.
      sink.resetHistory(length);
    }
    for (long end = sink.position() + PIECE_LENGTH; sink.position() < end; ) {
      if (literalsLeft > 0) {
        literalsLeft -= sink.takeLiterals(literalsLeft);
      } else if (unclaimed > 0) {
        readElement(sink);
      } else {
        return false;
      }
    }
    return true;
  }

  private void readElement(TokenSink sink) throws IOException {
    int tag = in.readByte();
    int kind = tag & 3;
    long count = (tag >>> 2) + 1L;
    if (kind == LITERAL) {
      if (count > LONGEST_SHORT_LITERAL) {
        count = in.readNumber((int) count - LONGEST_SHORT_LITERAL) + 1;
      }
      claim(count, count);
      literalsLeft = count;
      return;
    }
    long distance;
    if (kind == NEAR_COPY) {
      count = ((tag >>> 2) & 7) + 4L;
      distance = (long) (tag >>> 5) << 8 | in.readByte();
    } else {
      distance = in.readNumber(kind == COPY ? Short.BYTES : Integer.BYTES);
    }
    claim(count, 0);
    sink.copy(distance, count);
  }

  /** Takes an element's share of the text, and checks that its remaining bytes are in the block. */
  private void claim(long textBytes, long inputBytes) throws IOException {
    if (inputBytes > inputEnd - in.offset()) {
      throw in.corrupt("a chunk ends before its text does");
    }
    if (textBytes > unclaimed) {
      throw in.corrupt("the text is longer than the declared " + length + " bytes");
    }
    unclaimed -= textBytes;
  }

  private static long readVarint(Input in) throws IOException {
    long value = 0;
    for (int i = 0; i < MAX_VARINT_BYTES; i++) {
      int part = in.readByte();
      value |= (part & 0x7fL) << (7 * i);
      if (part < 0x80) {
        return value;
      }
    }
    throw in.corrupt("the length of the text takes more than five bytes");
  }
}

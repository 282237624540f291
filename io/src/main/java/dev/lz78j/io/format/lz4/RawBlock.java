package dev.lz78j.io.format.lz4;

import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;

/**
 * A single LZ4 {@link Block} that ends with the input. It may have any length, so it is streamed,
 * and long literals and matches are cut into pieces.
 */
final class RawBlock implements TokenReader {
  private final Input in;
  private int token;
  private long literalsLeft;
  private boolean matchIsNext;
  private int distance;
  private long matchLeft;

  RawBlock(Input in) {
    this.in = in;
  }

  /** Reads the length of the text in four bytes, and then a block that must agree with it. */
  static TokenReader afterLength(Input in) throws IOException {
    long length = in.readNumber(Integer.BYTES);
    RawBlock block = new RawBlock(in);
    return sink -> {
      boolean more = block.read(sink);
      if (sink.position() > length) {
        throw in.corrupt("the text is longer than the declared " + length + " bytes");
      }
      if (!more && sink.position() < length) {
        throw in.truncated();
      }
      return more;
    };
  }

  @Override
  public boolean read(TokenSink sink) throws IOException {
    if (sink.position() == 0) {
      sink.resetHistory(Block.MAX_DISTANCE);
      sink.allowDictionary();
    }
    for (long end = sink.position() + PIECE_LENGTH; sink.position() < end; ) {
      if (literalsLeft > 0) {
        literalsLeft -= sink.takeLiterals(literalsLeft);
      } else if (matchLeft > 0) {
        long count = Math.min(matchLeft, end - sink.position());
        sink.copy(distance, count);
        matchLeft -= count;
      } else if (!matchIsNext) {
        token = in.readByte();
        literalsLeft = readLength(token >>> 4);
        matchIsNext = true;
      } else if (in.atEnd()) {
        return false;
      } else {
        distance = (int) in.readNumber(Short.BYTES);
        matchLeft = readLength(token & Block.LONG_LENGTH) + Block.MIN_MATCH;
        matchIsNext = false;
      }
    }
    return true;
  }

  private long readLength(int start) throws IOException {
    long length = start;
    for (boolean more = start == Block.LONG_LENGTH; more; ) {
      int part = in.readByte();
      length += part;
      more = part == Block.MORE_LENGTH;
    }
    return length;
  }
}

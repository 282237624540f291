package dev.lz78j.io.format.zstd;

import static dev.lz78j.io.format.zstd.FseTable.extraBits;
import static dev.lz78j.io.format.zstd.FseTable.successorBits;

import dev.lz78j.io.format.TokenSink;
import java.io.IOException;

/**
 * The sequences section of a block (RFC 8878, 3.1.1.3.2). A sequence is some literals and then a
 * copy, and goes to the sink as soon as it is decoded.
 */
final class Sequences {
  /** Offset values up to this one name a recent offset. */
  private static final int REPEATS = 3;

  private final BlockCursor block;
  private final Literals literals;
  private final SequenceCode literalLengthCode = SequenceCode.forLiteralLengths();
  private final SequenceCode offsetCode = SequenceCode.forOffsets();
  private final SequenceCode matchLengthCode = SequenceCode.forMatchLengths();
  private long latestOffset;
  private long secondOffset;
  private long thirdOffset;

  Sequences(BlockCursor block, Literals literals) {
    this.block = block;
    this.literals = literals;
  }

  /** Forgets what earlier blocks have left, for a new frame. */
  void reset() {
    literalLengthCode.reset();
    offsetCode.reset();
    matchLengthCode.reset();
    latestOffset = 1;
    secondOffset = 4;
    thirdOffset = 8;
  }

  /** Consumes the rest of the block and sends its text, which may have {@code maxSize} bytes. */
  void read(TokenSink sink, int maxSize) throws IOException {
    int count = readCount();
    if (count > 0) {
      readTables();
      decode(count, maxSize - literals.remaining(), sink);
    } else if (block.remaining() > 0) {
      throw block.corrupt("a block without sequences goes on after its literals");
    }
    literals.send(literals.remaining(), sink);
  }

  private int readCount() throws IOException {
    int first = block.readByte();
    if (first < 0x80) {
      return first;
    }
    return first < 0xff
        ? (first - 0x80) << 8 | block.readByte()
        : 0x7f00 + (int) block.readNumber(2);
  }

  /** Within {@link #decode}, this would keep the JIT compiler from other work for long. */
  private void readTables() throws IOException {
    int modes = block.readByte();
    if ((modes & 3) != 0) {
      throw block.corrupt("a sequences header has a reserved bit set");
    }
    literalLengthCode.read(modes >>> 6, block);
    offsetCode.read((modes >>> 4) & 3, block);
    matchLengthCode.read((modes >>> 2) & 3, block);
  }

  private void decode(int count, int maxCopied, TokenSink sink) throws IOException {
    FseTable literalLengths = literalLengthCode.table();
    FseTable offsets = offsetCode.table();
    FseTable matchLengths = matchLengthCode.table();
    BackwardBits bits = block.readBackward(block.remaining());
    long literalState = literalLengths.first(bits);
    long offsetState = offsets.first(bits);
    long matchState = matchLengths.first(bits);
    long copied = 0;
    for (int left = count - 1; left >= 0; left--) {
      // Two loads hold a sequence: 31 + 16 bits here, and 16 + 9 + 9 + 8 below.
      long word = bits.peek();
      long offsetValue = value(offsetState, word);
      long matchLength = value(matchState, word << extraBits(offsetState));
      bits.skip(extraBits(offsetState) + extraBits(matchState));

      word = bits.peek();
      int literalLength = (int) value(literalState, word);
      int used = extraBits(literalState);
      if (left > 0) {
        int matchAt = used + successorBits(literalState);
        int offsetAt = matchAt + successorBits(matchState);
        literalState = literalLengths.next(literalState, word << used);
        matchState = matchLengths.next(matchState, word << matchAt);
        used = offsetAt + successorBits(offsetState);
        offsetState = offsets.next(offsetState, word << offsetAt);
      }
      bits.skip(used);

      if (bits.remaining() < 0 || (left == 0 && bits.remaining() > 0)) {
        throw block.corrupt("a block does not end with its last sequence");
      }
      copied += matchLength;
      if (copied > maxCopied) {
        throw block.corrupt("a block holds more text than its frame allows");
      }
      if (literalLength > 0) {
        literals.send(literalLength, sink);
      }
      sink.copy(resolve(offsetValue, literalLength), matchLength);
    }
  }

  /** Returns the value of {@code state} with the highest bits of {@code word} as its extra bits. */
  private static long value(long state, long word) {
    return FseTable.baseline(state) + BackwardBits.top(word, extraBits(state));
  }

  /** Returns the offset that {@code value} means, and makes it the latest (RFC 8878, 3.1.1.5). */
  private long resolve(long value, int literalLength) {
    if (value > REPEATS) {
      return push(value - REPEATS);
    }
    // Without literals the latest offset would only lengthen the last copy, so the names shift.
    return switch ((int) value + (literalLength == 0 ? 1 : 0)) {
      case 1 -> latestOffset;
      case 2 -> swap();
      case 3 -> push(thirdOffset);
      default -> push(latestOffset - 1);
    };
  }

  private long push(long offset) {
    thirdOffset = secondOffset;
    secondOffset = offset;
    return swap();
  }

  private long swap() {
    long offset = secondOffset;
    secondOffset = latestOffset;
    latestOffset = offset;
    return offset;
  }
}

package dev.lz78j.io.format.deflate;

import static dev.lz78j.io.format.deflate.BlockCodes.DISTANCE_SYMBOLS;
import static dev.lz78j.io.format.deflate.BlockCodes.END_OF_BLOCK;
import static dev.lz78j.io.format.deflate.BlockCodes.LITERAL_SYMBOLS;

import dev.lz78j.io.format.Bits;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads DEFLATE blocks as literals and copies. A piece ends with its block or with the buffered
 * input, so no token is held back while waiting for more.
 */
final class BlockDecoder {
  static final int STORED = 0;
  static final int FIXED = 1;
  static final int DYNAMIC = 2;

  private static final int FIRST_LENGTH = END_OF_BLOCK + 1;

  // RFC 1951, 3.2.5.
  private static final short[] LENGTH_BASE = {
    3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 15, 17, 19, 23, 27, 31, 35, 43, 51, 59, 67, 83, 99, 115, 131,
    163, 195, 227, 258
  };
  private static final byte[] LENGTH_EXTRA = {
    0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 0
  };
  private static final short[] DISTANCE_BASE = {
    1, 2, 3, 4, 5, 7, 9, 13, 17, 25, 33, 49, 65, 97, 129, 193, 257, 385, 513, 769, 1025, 1537, 2049,
    3073, 4097, 6145, 8193, 12289, 16385, 24577
  };
  private static final byte[] DISTANCE_EXTRA = {
    0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 9, 9, 10, 10, 11, 11, 12, 12, 13, 13
  };

  private final Input in;
  private final BitInput bits;
  private final BlockCodes dynamicCodes = new BlockCodes();
  private final byte[] literals = new byte[512];

  /** The codes of the current block, or null if that is stored. */
  private @Nullable BlockCodes codes;

  private int storedLeft;
  private boolean inBlock;
  private boolean lastBlock;

  BlockDecoder(Input in, BitInput bits) {
    this.in = in;
    this.bits = bits;
  }

  /** Returns whether the next bits are the header of a block, if the stream goes on. */
  boolean atBoundary() {
    return !inBlock;
  }

  /** Sends the next piece. Returns false at the end of a stream, and is then ready for another. */
  boolean read(TokenSink sink) throws IOException {
    if (!inBlock) {
      readHeader();
    }
    inBlock = codes == null ? readStored(sink) : readCompressed(codes, sink);
    if (inBlock || !lastBlock) {
      return true;
    }
    bits.align();
    return false;
  }

  private void readHeader() throws IOException {
    lastBlock = bits.read(1) == 1;
    switch (bits.read(2)) {
      case STORED -> {
        codes = null;
        bits.align();
        storedLeft = bits.read(16);
        if ((storedLeft ^ bits.read(16)) != 0xffff) {
          throw in.corrupt("the length of a stored block does not match its complement");
        }
      }
      case FIXED -> codes = BlockCodes.FIXED;
      case DYNAMIC -> {
        dynamicCodes.read(in, bits);
        codes = dynamicCodes;
      }
      default -> throw in.corrupt("a block has the reserved type");
    }
  }

  /** Returns whether the block goes on. */
  private boolean readStored(TokenSink sink) throws IOException {
    storedLeft -= sink.takeLiterals(storedLeft);
    return storedLeft > 0;
  }

  /**
   * Returns whether the block goes on. A token has at most 48 bits, so one load holds it. It is
   * decoded before it is known to be buffered whole, and dropped if it was not.
   */
  private boolean readCompressed(BlockCodes codes, TokenSink sink) throws IOException {
    byte[] buffer = in.buffer();
    int start = bits.position();
    int limit = bits.limit();
    int position = start;
    int pending = 0;
    // Short pieces let the planner stop early, and leave the rest to the JDK's faster decoder.
    long pieceEnd = sink.position() + DeflateReader.WINDOW;
    while (pending < literals.length) {
      long word = Bits.get(buffer, position, Bits.MAX_WIDTH);
      int entry = codes.literals.lookUp(word);
      int symbol = PrefixCode.symbol(entry);
      int used = PrefixCode.length(entry);
      if (position + used > limit) {
        break;
      }
      if (symbol < END_OF_BLOCK) {
        literals[pending++] = (byte) symbol;
        position += used;
        continue;
      }
      if (pending > 0) {
        sink.literals(literals, 0, pending);
        pending = 0;
      }
      if (symbol == END_OF_BLOCK) {
        bits.advanceTo(position + used);
        return false;
      }
      if (symbol >= LITERAL_SYMBOLS) {
        throw invalid("literal or length", position + used);
      }
      int extra = LENGTH_EXTRA[symbol - FIRST_LENGTH];
      int length = LENGTH_BASE[symbol - FIRST_LENGTH] + field(word, used, extra);
      used += extra;

      entry = codes.distances.lookUp(word >>> used);
      symbol = PrefixCode.symbol(entry);
      used += PrefixCode.length(entry);
      extra = symbol < DISTANCE_SYMBOLS ? DISTANCE_EXTRA[symbol] : 0;
      if (position + used + extra > limit) {
        break;
      }
      position += used + extra;
      if (symbol >= DISTANCE_SYMBOLS) {
        throw invalid("distance", position);
      }
      // The sink names the input's offset if it refuses the copy.
      bits.advanceTo(position);
      sink.copy(DISTANCE_BASE[symbol] + field(word, used, extra), length);
      if (sink.position() >= pieceEnd) {
        break;
      }
    }
    sink.literals(literals, 0, pending);
    bits.advanceTo(position);
    if (position == start) {
      bits.demandMore();
    }
    return true;
  }

  private static int field(long word, int shift, int width) {
    return (int) (word >>> shift) & ((1 << width) - 1);
  }

  private IOException invalid(String kind, int position) {
    bits.advanceTo(position);
    return in.corrupt("invalid " + kind + " code");
  }
}

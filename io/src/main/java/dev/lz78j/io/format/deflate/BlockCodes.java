package dev.lz78j.io.format.deflate;

import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.util.Arrays;

/**
 * The two codes of a compressed block: one for literals, lengths and its end, one for distances.
 */
final class BlockCodes {
  static final int END_OF_BLOCK = 256;
  static final int LITERAL_SYMBOLS = 286;
  static final int DISTANCE_SYMBOLS = 30;

  /** The codes of RFC 1951, 3.2.6. They are shared, and never {@linkplain #read read} into. */
  static final BlockCodes FIXED = fixed();

  private static final byte[] LENGTH_CODE_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };
  private static final int REPEAT_PREVIOUS = 16;
  private static final int FEW_ZEROS = 17;
  private static final int MANY_ZEROS = 18;

  // The fixed codes have words for two symbols more than may occur.
  final PrefixCode literals = new PrefixCode(LITERAL_SYMBOLS + 2);
  final PrefixCode distances = new PrefixCode(DISTANCE_SYMBOLS + 2);

  private static BlockCodes fixed() {
    byte[] lengths = new byte[288 + 32];
    Arrays.fill(lengths, 0, 144, (byte) 8);
    Arrays.fill(lengths, 144, 256, (byte) 9);
    Arrays.fill(lengths, 256, 280, (byte) 7);
    Arrays.fill(lengths, 280, 288, (byte) 8);
    Arrays.fill(lengths, 288, lengths.length, (byte) 5);
    BlockCodes codes = new BlockCodes();
    codes.literals.assign(lengths, 0, 288);
    codes.distances.assign(lengths, 288, 32);
    return codes;
  }

  /** Becomes the codes that the header of a dynamic block describes (RFC 1951, 3.2.7). */
  void read(Input in, BitInput bits) throws IOException {
    int literalCount = 257 + bits.read(5);
    int distanceCount = 1 + bits.read(5);
    int lengthCodeCount = 4 + bits.read(4);
    // The RFC lets a header list 32 distances. zlib, which may take over at any block, does not.
    if (literalCount > LITERAL_SYMBOLS || distanceCount > DISTANCE_SYMBOLS) {
      throw in.corrupt("a block has too many length or distance symbols");
    }
    PrefixCode lengthCode = readLengthCode(in, bits, lengthCodeCount);
    byte[] lengths = readLengths(in, bits, lengthCode, literalCount + distanceCount);
    if (lengths[END_OF_BLOCK] == 0) {
      throw in.corrupt("a block has no code for its end");
    }
    if (!literals.assign(lengths, 0, literalCount)) {
      throw in.corrupt("the code for literals and lengths is incomplete or over-subscribed");
    }
    if (!distances.assign(lengths, literalCount, distanceCount)) {
      throw in.corrupt("the code for distances is incomplete or over-subscribed");
    }
  }

  private static PrefixCode readLengthCode(Input in, BitInput bits, int count) throws IOException {
    byte[] lengths = new byte[LENGTH_CODE_ORDER.length];
    int used = 0;
    for (int i = 0; i < count; i++) {
      int length = bits.read(3);
      lengths[LENGTH_CODE_ORDER[i]] = (byte) length;
      used += Integer.signum(length);
    }
    PrefixCode code = new PrefixCode(lengths.length);
    if (used < 2 || !code.assign(lengths, 0, lengths.length)) {
      throw in.corrupt("the code for code lengths is incomplete or over-subscribed");
    }
    return code;
  }

  private static byte[] readLengths(Input in, BitInput bits, PrefixCode code, int count)
      throws IOException {
    byte[] lengths = new byte[count];
    for (int done = 0; done < count; ) {
      int symbol = bits.read(code);
      if (symbol < REPEAT_PREVIOUS) {
        lengths[done++] = (byte) symbol;
        continue;
      }
      int run =
          switch (symbol) {
            case FEW_ZEROS -> 3 + bits.read(3);
            case MANY_ZEROS -> 11 + bits.read(7);
            default -> 3 + bits.read(2);
          };
      if (run > count - done) {
        throw in.corrupt("a run of code lengths passes the last symbol");
      }
      if (symbol == REPEAT_PREVIOUS) {
        if (done == 0) {
          throw in.corrupt("the code lengths begin with a repeat");
        }
        Arrays.fill(lengths, done, done + run, lengths[done - 1]);
      }
      done += run;
    }
    return lengths;
  }
}

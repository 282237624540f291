package dev.lz78j.io.format.z;

import dev.lz78j.codec.phrase.LzwCodes;
import dev.lz78j.io.format.Bits;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.util.Arrays;

/**
 * Tells the two dialects of 9-bit {@code .Z} apart. When the table is full, the original compress
 * and gzip go on with 10 bits, whose highest is then always 0. ncompress 5 and 7-Zip stay at 9.
 */
final class NineBitDialect {
  private static final int NARROW = 9;
  private static final int WIDE = 10;

  /** So many codes do not all lack their highest bit by chance. */
  private static final int ENOUGH_CODES = 32;

  private static final int LOOKAHEAD = 1 << 9;

  private NineBitDialect() {}

  /** Returns the width of the codes that follow a full table. Consumes nothing. */
  static int width(Input in) throws IOException {
    boolean seesEnd = !in.request(LOOKAHEAD);
    byte[] bytes =
        Arrays.copyOfRange(
            in.buffer(), in.position(), in.position() + Math.min(LOOKAHEAD, in.buffered()));
    int count = 0;
    for (int code = 0; code != LzwCodes.CLEAR && (count + 1) * WIDE <= 8 * bytes.length; count++) {
      code = (int) Bits.get(bytes, count * WIDE, WIDE);
      if (code >>> NARROW != 0) {
        return NARROW;
      }
    }
    // A single code is the same in both.
    if (count >= ENOUGH_CODES || bytes.length <= 2) {
      return WIDE;
    }
    if (seesEnd && endsWell(bytes, NARROW) != endsWell(bytes, WIDE)) {
      return endsWell(bytes, WIDE) ? WIDE : NARROW;
    }
    throw in.unsupported(
        "codes of 9 bits, too few of which tell the dialect of gzip from ncompress 5's");
  }

  /** Returns whether less than a byte of zeros is left after the last code. */
  private static boolean endsWell(byte[] bytes, int width) {
    int leftOver = 8 * bytes.length % width;
    return leftOver < 8 && Bits.get(bytes, 8 * bytes.length - leftOver, leftOver) == 0;
  }
}

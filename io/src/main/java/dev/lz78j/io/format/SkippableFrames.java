package dev.lz78j.io.format;

import java.io.IOException;

/** The frames without text that LZ4 and zstd share: one of 16 magic numbers, a size, and bytes. */
public final class SkippableFrames {
  public static final int LZ4_MAGIC = 0x184d2204;
  public static final int LZ4_LEGACY_MAGIC = 0x184c2102;

  /** The lowest of the magic numbers. */
  private static final int MAGIC = 0x184d2a50;

  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  private SkippableFrames() {}

  /** Returns whether one comes next. */
  public static boolean matches(Input in) throws IOException {
    return in.startsWith(magic(in));
  }

  /** Returns whether the next bytes are like the start of one. */
  public static boolean resembles(Input in) throws IOException {
    return Members.resembles(in, magic(in));
  }

  /** Returns whether the first other frame is in sight and is LZ4's. Consumes nothing. */
  public static boolean leadToLz4(Input in) throws IOException {
    for (long ahead = 0; ahead <= Input.MAX_LOOKAHEAD - Integer.BYTES; ) {
      int magic = in.peekInt((int) ahead);
      if ((magic & ~0xf) != MAGIC) {
        return magic == LZ4_MAGIC || magic == LZ4_LEGACY_MAGIC;
      } else if (ahead + HEADER_BYTES > Input.MAX_LOOKAHEAD) {
        break;
      }
      ahead += HEADER_BYTES + Integer.toUnsignedLong(in.peekInt((int) ahead + Integer.BYTES));
    }
    return false;
  }

  /** Consumes the one that comes next. */
  public static void skip(Input in) throws IOException {
    in.skip(Integer.BYTES);
    in.skip(in.readNumber(Integer.BYTES));
  }

  private static int[] magic(Input in) throws IOException {
    return new int[] {(MAGIC & 0xff) | (in.peek(0) & 0xf), 0x2a, 0x4d, 0x18};
  }
}

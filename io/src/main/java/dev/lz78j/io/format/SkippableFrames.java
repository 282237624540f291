package dev.lz78j.io.format;

import java.io.IOException;

/** The frames without text that LZ4 and zstd share: one of 16 magic numbers, a size, and bytes. */
public final class SkippableFrames {
  private static final int FIRST_BYTE = 0x50;

  private SkippableFrames() {}

  /** Returns whether one comes next. */
  public static boolean matches(Input in) throws IOException {
    return in.startsWith(magic(in));
  }

  /** Returns whether the next bytes are like the start of one. */
  public static boolean resembles(Input in) throws IOException {
    return Members.resembles(in, magic(in));
  }

  /** Consumes the one that comes next. */
  public static void skip(Input in) throws IOException {
    in.skip(Integer.BYTES);
    in.skip(in.readNumber(Integer.BYTES));
  }

  private static int[] magic(Input in) throws IOException {
    return new int[] {FIRST_BYTE | (in.peek(0) & 0xf), 0x2a, 0x4d, 0x18};
  }
}

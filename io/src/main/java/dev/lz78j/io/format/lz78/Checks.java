package dev.lz78j.io.format.lz78;

import static dev.lz78j.io.format.lz78.Lz78Format.CHECK_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.COUNT_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.HEADER_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.TRAILER_BYTES;

import dev.lz78j.codec.support.Crc32Algebra;
import dev.lz78j.codec.support.LittleEndian;
import java.util.function.BooleanSupplier;
import java.util.zip.CRC32;

/**
 * Verifies one part of a member alone. A check goes on from the one before it, which is stored just
 * before the part, so no earlier byte is needed.
 */
final class Checks {
  /** The check before a trailer, and the trailer with its own. */
  static final int END_BYTES = CHECK_BYTES + COUNT_BYTES + TRAILER_BYTES + CHECK_BYTES;

  private Checks() {}

  /** Returns what the first check of a member goes on from. */
  static int ofHeader(byte[] header) {
    return crc(header, 0, HEADER_BYTES);
  }

  /** Returns the check of {@code length} bytes that follow the {@code previous} check. */
  static int next(int previous, byte[] bytes, int from, int length) {
    return Crc32Algebra.concat(previous, crc(bytes, from, length), Crc32Algebra.shift(length));
  }

  /** Returns whether the {@code size} bytes from {@code from} end in the check of the others. */
  static boolean holds(int previous, byte[] bytes, int from, int size) {
    int covered = size - CHECK_BYTES;
    return from + size <= bytes.length
        && next(previous, bytes, from, covered) == LittleEndian.getInt(bytes, from + covered);
  }

  /** Returns whether the {@link #END_BYTES} from {@code from} are those of a member. */
  static boolean isEnd(byte[] bytes, int from) {
    return from + END_BYTES <= bytes.length
        && bytes[from + CHECK_BYTES] == 0
        && bytes[from + CHECK_BYTES + 1] == 0
        && holds(
            LittleEndian.getInt(bytes, from), bytes, from + CHECK_BYTES, END_BYTES - CHECK_BYTES);
  }

  /** Changes one of the bytes in [from, to) so that they pass a test, or returns false. */
  static boolean repair(byte[] bytes, int from, int to, BooleanSupplier passes) {
    for (int at = from; at < to; at++) {
      // The last step restores the byte.
      for (int step = 1; step <= 256; step++) {
        bytes[at]++;
        if (step < 256 && passes.getAsBoolean()) {
          return true;
        }
      }
    }
    return false;
  }

  private static int crc(byte[] bytes, int from, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, length);
    return (int) crc.getValue();
  }
}

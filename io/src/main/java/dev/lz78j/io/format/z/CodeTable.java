package dev.lz78j.io.format.z;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.stream.IntStream;

/**
 * The strings of a {@code .Z} file's codes, in words of eight bytes as {@link
 * dev.lz78j.io.format.PhraseTable} has them. They are few enough for one array, which is faster
 * than pages. Each has its last word, and then
 *
 * <pre>
 * length:32  code of the words before:24  first byte:8
 * </pre>
 */
final class CodeTable {
  /** The room that {@link #spell} needs behind a string. */
  static final int SLACK = Long.BYTES;

  private static final int BYTE_VALUES = 256;
  private static final long ONE_BYTE_LONGER = 1L << 32;
  private static final long LINK_MASK = 0xffff_ff00L;

  private final MemoryBudget memory;
  private long[] entries;

  /** Creates a table of the single bytes, with room for the codes below {@code limit}. */
  CodeTable(int limit, MemoryBudget budget) throws LimitExceededException {
    memory = budget.account("the dictionary");
    entries = memory.longs(2L * limit);
    for (int value = 0; value < BYTE_VALUES; value++) {
      entries[2 * value] = value;
      entries[2 * value + 1] = ONE_BYTE_LONGER | value;
    }
  }

  /** Makes room for the codes below {@code limit}. */
  void reserve(int limit) throws LimitExceededException {
    entries = memory.grow(entries, 2L * limit);
  }

  /** Defines {@code code} as the string of {@code prefix} and the first byte of {@code next}'s. */
  void define(int code, int prefix, int next) {
    long fields = entries[2 * prefix + 1];
    int filled = length(prefix) & 7;
    // All ones if the prefix fills its word. A branch here would often be guessed wrong.
    long isFull = (filled - 1L) >> 63;
    long lastByte = entries[2 * next + 1] & 0xff;
    long link = (fields & LINK_MASK & ~isFull) | ((long) prefix << 8 & isFull);
    entries[2 * code] = (entries[2 * prefix] & ~isFull) | lastByte << (8 * filled);
    entries[2 * code + 1] = ((fields & ~LINK_MASK) | link) + ONE_BYTE_LONGER;
  }

  int length(int code) {
    return (int) (entries[2 * code + 1] >>> 32);
  }

  /** Returns whether a code below {@code limit} stands for two zero bytes. */
  boolean hasTwoZeros(int limit) {
    return IntStream.range(BYTE_VALUES, limit)
        .anyMatch(code -> length(code) == 2 && entries[2 * code] == 0);
  }

  /** Writes the string of a code. */
  void spell(int code, byte[] target, int offset) {
    int at = (length(code) - 1) & ~7;
    for (int part = code; at >= 0; at -= Long.BYTES) {
      LittleEndian.putLong(target, offset + at, entries[2 * part]);
      part = (int) entries[2 * part + 1] >>> 8;
    }
  }
}

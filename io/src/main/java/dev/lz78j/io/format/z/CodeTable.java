package dev.lz78j.io.format.z;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.LzwCodes;
import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.format.ShortPhrases;
import org.jspecify.annotations.Nullable;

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
  private long[] entries = {};
  private int limit;
  private @Nullable ShortPhrases few;

  /** Creates a table of the single bytes, with room for the codes below {@code limit}. */
  CodeTable(int limit, MemoryBudget budget) {
    this.limit = limit;
    memory = budget.account("the dictionary");
    // A single byte extends its own entry, which is still empty.
    few = new ShortPhrases(LzwCodes.FIRST + ShortPhrases.TEXT_LENGTH + 1);
    for (int value = 0; value < BYTE_VALUES; value++) {
      few.define(value, value, value);
    }
  }

  /** Makes room for the codes below {@code limit}. */
  void reserve(int limit) throws LimitExceededException {
    this.limit = limit;
    entries = few == null ? memory.grow(entries, 2L * limit) : entries;
  }

  /** Defines {@code code} as the string of {@code prefix} and the first byte of {@code next}'s. */
  void define(int code, int prefix, int next) throws LimitExceededException {
    if (few == null || outgrows(few, code)) {
      append(code, prefix, entries[2 * next + 1] & 0xff);
    } else {
      few.define(code, prefix, few.firstByte(next));
    }
  }

  /** Moves to the array of words if {@code code} does not fit, and returns whether it did. */
  private boolean outgrows(ShortPhrases full, int code) throws LimitExceededException {
    if (full.fits(code)) {
      return false;
    }
    entries = memory.longs(2L * limit);
    for (int earlier = 0; earlier < code; earlier++) {
      if (full.length(earlier) == 1) {
        entries[2 * earlier] = earlier;
        entries[2 * earlier + 1] = ONE_BYTE_LONGER | earlier;
      } else if (full.length(earlier) > 1) {
        append(earlier, full.parent(earlier), full.lastByte(earlier));
      }
    }
    few = null;
    return true;
  }

  private void append(int code, int prefix, long lastByte) {
    long fields = entries[2 * prefix + 1];
    int filled = (int) (fields >>> 32) & 7;
    // All ones if the prefix fills its word. A branch here would often be guessed wrong.
    long isFull = (filled - 1L) >> 63;

    long link = (fields & LINK_MASK & ~isFull) | ((long) prefix << 8 & isFull);
    entries[2 * code] = (entries[2 * prefix] & ~isFull) | lastByte << (8 * filled);
    entries[2 * code + 1] = ((fields & ~LINK_MASK) | link) + ONE_BYTE_LONGER;
  }

  int length(int code) {
    return few == null ? (int) (entries[2 * code + 1] >>> 32) : few.length(code);
  }

  /** Returns whether a code below {@code limit} stands for two zero bytes. */
  boolean hasTwoZeros(int limit) {
    byte[] pair = new byte[2 + SLACK];
    for (int code = BYTE_VALUES; code < limit; code++) {
      if (length(code) == 2) {
        spell(code, pair, 0);
        if (pair[0] == 0 && pair[1] == 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Writes the string of a code. */
  void spell(int code, byte[] target, int offset) {
    if (few != null) {
      few.spell(code, target, offset);
      return;
    }
    int at = (length(code) - 1) & ~7;
    for (int part = code; at >= 0; at -= Long.BYTES) {
      LittleEndian.putLong(target, offset + at, entries[2 * part]);
      part = (int) entries[2 * part + 1] >>> 8;
    }
  }
}

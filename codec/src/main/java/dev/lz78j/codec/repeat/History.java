package dev.lz78j.codec.repeat;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.Arrays;

/** The end of a text, in a ring of pages that are allocated as it arrives. */
final class History {
  private final MemoryBudget memory;
  private final byte[][] pages;
  private final int pageBits;
  private final int pageMask;

  /** Both numbers are powers of two, and there are at least two pages. */
  History(int pageSize, int pageCount, MemoryBudget memory) {
    this.memory = memory;
    pages = new byte[pageCount][];
    pageBits = Integer.numberOfTrailingZeros(pageSize);
    pageMask = pageSize - 1;
  }

  /** Returns the page to fill with the text from {@code start} on, which replaces the oldest. */
  byte[] open(long start) throws LimitExceededException {
    if (pages[slot(start)] == null) {
      pages[slot(start)] = memory.bytes(pageMask + 1);
    }
    return pages[slot(start)];
  }

  /** Returns the first position that is here while the page at {@code start} is the newest. */
  long oldest(long start) {
    return Math.max(0, start - ((pages.length - 1L) << pageBits));
  }

  byte get(long position) {
    return pages[slot(position)][(int) position & pageMask];
  }

  /** Returns how many bytes of {@code text[from, to)} stand at {@code source}. */
  int matchLength(long source, byte[] text, int from, int to) {
    int at = from;
    while (at < to) {
      long position = source + at - from;
      int offset = (int) position & pageMask;
      int count = Math.min(to - at, pageMask + 1 - offset);
      int same =
          Arrays.mismatch(pages[slot(position)], offset, offset + count, text, at, at + count);
      if (same >= 0) {
        return at + same - from;
      }
      at += count;
    }
    return at - from;
  }

  /** Enters the fingerprint at {@code position}, unless it would span two pages. */
  void enter(long position, PositionTable table) {
    int offset = (int) position & pageMask;
    if (offset + Fingerprint.SPAN <= pageMask + 1) {
      table.put(Fingerprint.of(pages[slot(position)], offset), position);
    }
  }

  private int slot(long position) {
    return (int) (position >>> pageBits) & (pages.length - 1);
  }
}

package dev.lz78j.codec.repeat;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import java.util.Arrays;

/** The end of a text, in pages that are allocated as it arrives, and reused when they are old. */
final class History {
  private final MemoryBudget memory;
  private final byte[][] pages;
  private final int pageBits;
  private final int pageMask;

  /** Where the first page starts that is still here. */
  private long first;

  /** Holds at most {@code reach} bytes. Both numbers are powers of two, for at least two pages. */
  History(int pageSize, int reach, MemoryBudget memory) {
    this.memory = memory;
    pages = new byte[reach / pageSize][];
    pageBits = Integer.numberOfTrailingZeros(pageSize);
    pageMask = pageSize - 1;
  }

  /**
   * Returns the page to fill with the text from {@code start} on. The text from {@code keep} on
   * stays, as far as the reach allows.
   */
  byte[] open(long start, long keep) throws LimitExceededException {
    long second = first + pageMask + 1;
    if (second <= keep || start - first == (long) pages.length << pageBits) {
      byte[] oldest = pages[slot(first)];
      pages[slot(start)] = oldest;
      first = second;
    } else {
      pages[slot(start)] = memory.bytes(pageMask + 1);
    }
    return pages[slot(start)];
  }

  /** Returns the first position that is here. */
  long oldest() {
    return first;
  }

  /** Returns a reader of the text in [from, to), which any thread may use while that is kept. */
  TextSource text(long from, long to) {
    return new TextSource() {
      private long position = from;

      @Override
      public int read(byte[] target, int offset, int length) {
        int start = (int) position & pageMask;
        int count = (int) Math.min(to - position, Math.min(length, pageMask + 1 - start));
        if (count == 0) {
          return -1;
        }
        System.arraycopy(pages[slot(position)], start, target, offset, count);
        position += count;
        return count;
      }
    };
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

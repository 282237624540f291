package dev.lz78j.io.format;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.Arrays;

/**
 * For each phrase of a dictionary that is being read, its length, a link to an earlier phrase and a
 * word: 16 bytes, which is one cache miss. Phrase 0 is the empty one. Grows a page at a time.
 */
public final class PhraseRecords {
  /** Pages of 64 KiB pack well into the regions of the garbage collector. */
  private static final int PAGE_BITS = 12;

  private static final int PAGE_LONGS = 2 << PAGE_BITS;

  private final MemoryBudget memory;
  private long[][] pages;
  private long capacity = 2;

  /** Creates the records of an empty dictionary. */
  public PhraseRecords(MemoryBudget budget) throws LimitExceededException {
    memory = budget.account("the dictionary");
    pages = new long[][] {memory.longs(2 * capacity)};
  }

  /** Sets the record of a phrase, whose number is at most one past the highest so far. */
  public void set(int phrase, int length, int link, long word) throws LimitExceededException {
    if (phrase >= capacity) {
      grow();
    }
    long[] page = pages[phrase >>> PAGE_BITS];
    page[index(phrase)] = word;
    page[index(phrase) + 1] = (long) link << 32 | length;
  }

  /** Returns the length of a phrase. */
  public int length(int phrase) {
    return (int) pages[phrase >>> PAGE_BITS][index(phrase) + 1];
  }

  /** Returns the link of a phrase. */
  public int link(int phrase) {
    return (int) (pages[phrase >>> PAGE_BITS][index(phrase) + 1] >>> 32);
  }

  /** Returns the word of a phrase. */
  public long word(int phrase) {
    return pages[phrase >>> PAGE_BITS][index(phrase)];
  }

  private static int index(int phrase) {
    return (2 * phrase) & (PAGE_LONGS - 1);
  }

  private void grow() throws LimitExceededException {
    if (pages[0].length < PAGE_LONGS) {
      capacity = Math.max(1 << (PAGE_BITS - 2), 2 * capacity);
      pages[0] = memory.grow(pages[0], 2 * capacity);
      return;
    }
    int next = (int) (capacity >>> PAGE_BITS);
    if (next == pages.length) {
      pages = Arrays.copyOf(pages, 2 * next);
    }
    pages[next] = memory.longs(PAGE_LONGS);
    capacity += 1 << PAGE_BITS;
  }
}

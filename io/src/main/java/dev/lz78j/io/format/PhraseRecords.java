package dev.lz78j.io.format;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.LittleEndian;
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

  /** Keeps the loads of a prefetch from being optimized away. */
  @SuppressWarnings("UnusedVariable")
  private int loaded;

  /** Creates the records of an empty dictionary. */
  public PhraseRecords(MemoryBudget budget) throws LimitExceededException {
    memory = budget.account("the dictionary");
    pages = new long[][] {memory.longs(2 * capacity)};
  }

  /** Makes room for the phrases up to {@code last}. */
  public void reserve(int last) throws LimitExceededException {
    while (last >= capacity) {
      grow();
    }
  }

  /** Returns whether making room up to {@code last} would leave all arrays in their places. */
  boolean growsInPlace(int last) {
    return pages.length > 1 && last >>> PAGE_BITS < pages.length;
  }

  /**
   * Brings the records of the parents in some pairs into the cache. A loop this tight has more
   * loads under way than one that works on them.
   */
  public void prefetchParents(long[] pairs, int from, int count) {
    int sum = 0;
    for (int i = from; i < from + count; i++) {
      sum += length((int) (pairs[i] >>> Byte.SIZE));
    }
    loaded = sum;
  }

  /** Sets the record of a phrase for which there is room. */
  public void set(int phrase, int length, int link, long word) {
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

  /**
   * Writes the words of a phrase and of those that its links lead to, from index {@code last} down
   * to {@code first}. The chain of a long run stays in one page for a while, and then waits for one
   * load a step.
   */
  void writeChain(int phrase, byte[] target, int first, int last) {
    for (int at = last, part = phrase; at >= first; ) {
      int number = part >>> PAGE_BITS;
      long[] page = pages[number];
      do {
        LittleEndian.putLong(target, at, page[index(part)]);
        part = (int) (page[index(part) + 1] >>> 32);
        at -= Long.BYTES;
      } while (at >= first && part >>> PAGE_BITS == number);
    }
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

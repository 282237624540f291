package dev.lz78j.codec.scan;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.text.MemoryBudget;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Spare pages for a table that grows: old ones to reuse, and new ones ordered ahead. The system
 * takes far longer to clear fresh memory than the table takes to move into it, so another thread
 * may {@linkplain #fetchOne fetch} what is ordered.
 */
final class PageSupply {
  private final int pageLongs;
  private final MemoryBudget memory;
  private final ArrayDeque<long[]> spare = new ArrayDeque<>();
  private int ordered;

  PageSupply(int pageLongs, MemoryBudget memory) {
    this.pageLongs = pageLongs;
    this.memory = memory;
  }

  /** Says that so many new pages will soon be taken. Ignored if they would strain the budget. */
  synchronized void order(int count) {
    ordered = bytesOf(count) < memory.available() / 2 ? count : 0;
  }

  /** Allocates a page that is ordered, and returns whether it did. */
  boolean fetchOne() {
    if (!takeOrder()) {
      return false;
    }
    try {
      add(memory.longs(pageLongs));
      return true;
    } catch (LimitExceededException e) {
      // If the page is really needed, taking it will fail in turn.
      order(0);
      return false;
    }
  }

  synchronized void add(long[] page) {
    spare.push(page);
  }

  /** Returns a page with any content. */
  long[] take() throws LimitExceededException {
    long[] page = poll();
    if (page != null) {
      return page;
    }
    takeOrder();
    return memory.longs(pageLongs);
  }

  /** Returns the memory of the spare pages. */
  synchronized long bytes() {
    return bytesOf(spare.size());
  }

  /** Drops the spare pages and the order. */
  synchronized void clear() {
    memory.release(bytes());
    spare.clear();
    ordered = 0;
  }

  private synchronized long @Nullable [] poll() {
    return spare.poll();
  }

  private synchronized boolean takeOrder() {
    if (ordered <= 0) {
      return false;
    }
    ordered--;
    return true;
  }

  private long bytesOf(int pages) {
    return (long) pages * pageLongs * Long.BYTES;
  }
}

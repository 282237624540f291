package dev.lz78j.io.format;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.ArrayDeque;

/**
 * The end of a text that is being expanded: the bytes not yet read, and those a copy can reach. It
 * is made of pages that are allocated as the text arrives, so a declared size costs nothing.
 */
public final class SlidingWindow {
  private static final int PAGE_BITS = 16;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;
  private static final int MIN_PAGE_SIZE = PAGE_SIZE >> 6;

  private final MemoryBudget memory;
  private final ArrayDeque<byte[]> spare = new ArrayDeque<>();

  /** A ring: page {@code p} of the text is at {@code p} modulo its length, a power of two. */
  private byte[][] pages = new byte[4][];

  private long firstPage;
  private byte[] current = {};
  private int filled;
  private long written;
  private long read;
  private long retained;

  /** Creates the window of the empty text. */
  public SlidingWindow(MemoryBudget budget) {
    memory = budget.account("the window of earlier text");
  }

  /** Keeps the last {@code size} bytes from now on, even if they have been read. */
  public void retain(long size) {
    retained = size;
  }

  /** Appends bytes. */
  public void append(byte[] bytes, int offset, int count) throws LimitExceededException {
    for (int done = 0; done < count; ) {
      int part = Math.min(count - done, room());
      System.arraycopy(bytes, offset + done, current, filled, part);
      filled += part;
      written += part;
      done += part;
    }
  }

  /** Appends {@code count} bytes, each equal to the one {@code distance} before it. */
  public void copy(long distance, long count) throws LimitExceededException {
    long period = distance;
    for (long done = 0; done < count; ) {
      int room = room();
      long source = written - period;
      int from = (int) source & (PAGE_SIZE - 1);
      int part = (int) Math.min(Math.min(count - done, period), Math.min(room, PAGE_SIZE - from));
      System.arraycopy(page(source), from, current, filled, part);
      filled += part;
      written += part;
      done += part;
      // Twice a period is a period too, so a short one takes few rounds.
      if (2 * period <= Math.min(done + distance, PAGE_SIZE)) {
        period *= 2;
      }
    }
  }

  /** Returns the number of bytes that have not been read. */
  public long unread() {
    return written - read;
  }

  /** Reads as many of {@code length} bytes as there are, and returns that number. */
  public int read(byte[] target, int offset, int length) {
    int count = (int) Math.min(length, unread());
    get(read, target, offset, count);
    read += count;
    return count;
  }

  /** Treats all bytes as read. */
  public void skipUnread() {
    read = written;
  }

  /** Returns the last {@code count} bytes, which must be retained. */
  byte[] last(int count) {
    byte[] bytes = new byte[count];
    get(written - count, bytes, 0, count);
    return bytes;
  }

  private void get(long position, byte[] target, int offset, int count) {
    for (int done = 0; done < count; ) {
      int from = (int) (position + done) & (PAGE_SIZE - 1);
      int part = Math.min(count - done, PAGE_SIZE - from);
      System.arraycopy(page(position + done), from, target, offset + done, part);
      done += part;
    }
  }

  private byte[] page(long position) {
    return pages[slot(position >>> PAGE_BITS, pages)];
  }

  private static int slot(long page, byte[][] ring) {
    return (int) page & (ring.length - 1);
  }

  private int room() throws LimitExceededException {
    if (filled == current.length && written < PAGE_SIZE) {
      // The first page starts small, for short messages.
      current = memory.grow(current, Math.max(MIN_PAGE_SIZE, 4 * filled));
      pages[0] = current;
    } else if (filled == current.length) {
      turnPage();
    }
    return current.length - filled;
  }

  private void turnPage() throws LimitExceededException {
    // A whole page is always kept, which is what the doubled periods of a copy rely on.
    long needed = Math.min(read, written - Math.max(retained, PAGE_SIZE));
    for (; (firstPage + 1) << PAGE_BITS <= needed; firstPage++) {
      spare.push(pages[slot(firstPage, pages)]);
    }
    long next = written >>> PAGE_BITS;
    if (next - firstPage == pages.length) {
      byte[][] wider = new byte[2 * pages.length][];
      for (long page = firstPage; page < next; page++) {
        wider[slot(page, wider)] = pages[slot(page, pages)];
      }
      pages = wider;
    }
    current = spare.isEmpty() ? memory.bytes(PAGE_SIZE) : spare.pop();
    filled = 0;
    pages[slot(next, pages)] = current;
  }
}

package dev.lz78j.codec.repeat;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;

/**
 * Turns a stream of bytes into a {@link Parse} with few, long copies, in the memory of a window.
 * Every copy is compared byte for byte, so a poor guess costs time and never exactness.
 *
 * <p>A copy ends at an edit. Most edits replace a few bytes, and the text goes on at the same
 * distance. After any other, it goes on close to where the copy's source ended, so that text is
 * entered in the table. Of new text one position in 16 is entered, and of a copy one in 512. The
 * longer a search fails, the wider its strides; a copy that is found late is extended backwards.
 */
public final class RepeatFinder {
  /** The largest window that is worth its memory. */
  public static final int MAX_WINDOW = 1 << 27;

  private static final int MIN_WINDOW = 1 << 9;

  /** A page of new text needs some 40 times its size in an index, and must not overfill one. */
  private static final int PAGES_PER_WINDOW = 32;

  private static final int MIN_PAGE = 2 * Fingerprint.SPAN;
  private static final int MAX_PAGE = 1 << 18;
  private static final int BYTES_PER_SLOT = 128;

  /**
   * A repeat that is missed takes so many times its size in an index, so new text widens the view.
   */
  private static final long WINDOW_PER_LITERAL = 32;

  private static final int NEW_SPACING = 16;
  private static final int COPY_SPACING = 512;

  /** Odd, as all strides are, so that a search meets the positions that were entered. */
  private static final int MAX_STRIDE = 15;

  /** After so many bytes without a copy, the stride grows. */
  private static final int STRIDE_BITS = 8;

  /** An edit of up to this length may have left the distance as it was. */
  private static final int SHORT_EDIT = 16;

  private static final int MIN_RESUMED = 32;

  /** How much is entered around the end of a copy's source. */
  private static final int VICINITY = 1 << 10;

  private final Parse parse;
  private final int window;
  private final History history;
  private final PositionTable table;
  private final int pageSize;

  // The newest page, its position in the text, and how much of it is filled.
  private byte[] page;
  private long base;
  private int filled;

  private boolean isStalled;

  /** The distance of the latest copy, or 0, and the position at which it ended. */
  private int distance;

  private long copyEnd;

  /** The first position that has not been considered for the table. */
  private long entered;

  // The best copy at the position that is being tried.
  private int bestDistance;
  private int bestEnd;

  /**
   * Appends to an empty {@code parse}, and draws on {@code memory}, which its owner closes.
   *
   * @param window about how far back repeats are expected, from {@link #windowWithin}
   * @param reach the most text that it keeps: such a number too, and no smaller
   */
  public RepeatFinder(Parse parse, int window, int reach, MemoryBudget memory)
      throws LimitExceededException {
    this.parse = parse;
    this.window = window;
    pageSize = Math.max(MIN_PAGE, Math.min(MAX_PAGE, window / PAGES_PER_WINDOW));
    history = new History(pageSize, reach, memory);
    table = new PositionTable(window / BYTES_PER_SLOT, memory);
    page = history.open(0, 0);
  }

  /** Returns the largest window of at most so many {@code bytes}, or the smallest of all. */
  public static int windowWithin(long bytes) {
    return (int) Math.max(MIN_WINDOW, Long.highestOneBit(Math.min(MAX_WINDOW, bytes)));
  }

  /** Returns the number of bytes that it parses at a time. */
  public int pageSize() {
    return pageSize;
  }

  /** Returns a reader of a part of the text that is kept. */
  public TextSource text(long from, long to) {
    return history.text(from, to);
  }

  /** Returns the most memory that one {@link #accept} needs, with the growth of the parse. */
  public long stepMemory() {
    return 8L * pageSize + 2 * parse.footprint();
  }

  /**
   * Reads once from {@code text}, and returns what that does. The parse grows a page at a time, and
   * stays behind until the {@link #finish}. Not to be called once the finder {@link #isStalled}.
   *
   * @param keep the position from which the text stays, even outside the window
   */
  public int accept(TextSource text, long keep) throws IOException {
    int count = text.read(page, filled, pageSize - filled);
    filled += Math.max(count, 0);
    if (filled == pageSize) {
      try {
        parsePage();
        long lookBack = Math.max(window / 4, WINDOW_PER_LITERAL * parse.literalCount());
        page = history.open(base + pageSize, Math.min(keep, base + 2L * pageSize - lookBack));
        base += pageSize;
        filled = 0;
      } catch (LimitExceededException e) {
        isStalled = true;
      }
    }
    return count;
  }

  /** Returns whether it has been refused memory, and can take no more text. */
  public boolean isStalled() {
    return isStalled;
  }

  /** Ends the parse. It stops short of the text if there was no memory for the rest. */
  public void finish() {
    try {
      if (!isStalled) {
        parsePage();
      }
    } catch (LimitExceededException e) {
      isStalled = true;
    }
  }

  private void parsePage() throws LimitExceededException {
    int literals = 0;
    int at = 0;
    while (at < filled) {
      if (findCopy(at)) {
        int start = extendBack(at, literals);
        parse.addLiterals(page, literals, start - literals);
        parse.addCopy(bestDistance, bestEnd - start);
        passCopy();
        at = bestEnd;
        literals = at;
      } else {
        at += (int) Math.min(MAX_STRIDE, (base + at - copyEnd) >>> STRIDE_BITS) | 1;
      }
    }
    parse.addLiterals(page, literals, filled - literals);
    enterUpTo(base + filled, NEW_SPACING);
  }

  private boolean findCopy(int at) {
    long gap = base + at - copyEnd;
    bestEnd = at;
    if (gap <= SHORT_EDIT && distance > 0) {
      consider(distance, at);
      // A copy that the end of a page has cut goes on at no cost, however short the rest is.
      if (bestEnd - at >= (gap == 0 ? 1 : Math.min(MIN_RESUMED, filled - at))) {
        return true;
      }
      if (gap == SHORT_EDIT) {
        enterVicinity();
      }
      return false;
    }
    enterUpTo(base + at, NEW_SPACING);
    int last = filled - Fingerprint.SPAN;
    if (at > 0 && at <= last && page[at - 1] == page[at + Fingerprint.SPAN - 1]) {
      // A run is known by its distance, and is cheap to scan.
      consider(1, at);
    }
    if (at > last || !lookUp(at, at)) {
      return false;
    }
    // The first match may be an old version of the text, and a neighbour know a closer one.
    for (int probe = at + 1; probe <= Math.min(last, at + NEW_SPACING); probe++) {
      lookUp(probe, at);
    }
    return true;
  }

  /** Tries the table's suggestion for {@code probe}. Returns whether there is a copy by now. */
  private boolean lookUp(int probe, int at) {
    int found = table.distance(Fingerprint.of(page, probe), base + probe);
    if (found > 0 && (found != bestDistance || bestEnd == at)) {
      consider(found, at);
    }
    return bestEnd - at >= Fingerprint.SPAN;
  }

  /** Makes a copy to {@code at} the best one, if it ends later. */
  private void consider(int candidate, int at) {
    long source = base + at - candidate;
    if (source < history.oldest()
        || bestEnd == filled
        || history.get(source + bestEnd - at) != page[bestEnd]) {
      return;
    }
    int end = at + history.matchLength(source, page, at, filled);
    if (end > bestEnd) {
      bestEnd = end;
      bestDistance = candidate;
    }
  }

  private int extendBack(int at, int literals) {
    int first = (int) Math.max(literals, history.oldest() + bestDistance - base);
    int start = at;
    while (start > first && history.get(base + start - 1 - bestDistance) == page[start - 1]) {
      start--;
    }
    return start;
  }

  private void passCopy() {
    distance = bestDistance;
    copyEnd = base + bestEnd;
    // What reaches over the copy's end is new.
    enterUpTo(copyEnd - Fingerprint.SPAN, COPY_SPACING);
  }

  private void enterVicinity() {
    long from = Math.max(copyEnd - distance, history.oldest());
    long to = Math.min(from + VICINITY, copyEnd - Fingerprint.SPAN);
    for (long position = from; position < to; position += NEW_SPACING) {
      history.enter(position, table);
    }
  }

  /** Enters the multiples of {@code spacing} before {@code end}. */
  private void enterUpTo(long end, int spacing) {
    long stop = Math.min(end, base + filled - Fingerprint.SPAN + 1);
    for (long position = (entered + spacing - 1) & -spacing; position < stop; position += spacing) {
      history.enter(position, table);
    }
    entered = Math.max(entered, end);
  }
}

package dev.lz78j.codec.engine;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.repeat.RepeatDetector;
import dev.lz78j.codec.support.HandOff;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Passes the text on to the scanner, and watches it for long repeats. */
final class Watch implements Lookout {
  /** Pages start small, for short messages, and grow with the text. */
  private static final int MIN_PAGE = 1 << 9;

  private static final int MAX_PAGE = 1 << 17;
  private static final int PAGES = 8;
  private static final long MIN_PATIENCE = 1 << 19;

  /** With less memory to spare, all of it is left to the scanner. */
  private static final long MIN_MEMORY = 4 << 20;

  private final Feed feed;
  private final HandOff<Stretch, ?> engines;
  private final MemoryBudget memory;
  private final byte[][] pages = new byte[PAGES][];
  private int turn;
  private @Nullable RepeatDetector detector;

  Watch(Feed feed, HandOff<Stretch, ?> engines) {
    this.feed = feed;
    this.engines = engines;
    memory = feed.request.memory().forSpeed("the repeat finder");
  }

  @Override
  public int lead() {
    return engines.isDetached() && !feed.request.readsMayBlock() ? PAGES - 1 : 0;
  }

  @Override
  public Lookout read() throws IOException {
    long start = feed.position();
    byte[] page =
        nextPage((int) Math.min(MAX_PAGE, Math.max(MIN_PAGE, Long.highestOneBit(start / 4))));
    int count = feed.read(page, 0, page.length);
    if (count < 0) {
      return this;
    }
    engines.add(new Stretch.Bytes(new ByteArrayInputStream(page, 0, count)::read));
    if (feed.request.engine() == Engine.SCAN || feed.isQuiet() || !couldPay()) {
      close();
      return this;
    }
    try {
      detector = detector == null ? new RepeatDetector(memory) : detector;
      detector.watch(page, 0, count, start);
      if (!detector.isRepetitive()) {
        return this;
      }
      long patience = Math.max(MIN_PATIENCE, 2 * detector.distance());
      close();
      return new Trial(feed, engines, new Segment(feed, patience));
    } catch (LimitExceededException e) {
      feed.rest(MIN_PATIENCE);
      return this;
    }
  }

  @Override
  public void close() {
    if (detector != null) {
      detector = null;
      memory.close();
    }
  }

  private byte[] nextPage(int size) {
    turn = (turn + 1) % (lead() + 1);
    if (pages[turn] == null || pages[turn].length < size) {
      pages[turn] = new byte[size];
    }
    return pages[turn];
  }

  /** Returns whether there is room for a trial, and even a kernel that costs nothing would gain. */
  private boolean couldPay() {
    double length = feed.phraseLength();
    return memory.available() >= MIN_MEMORY
        && Costs.scan(length, feed.request.scheme().capacity())
            > Costs.CLEAR_GAIN * (Costs.INDEX_PER_PHRASE + Costs.FIND_PER_BYTE * length);
  }
}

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
  private static final int MIN_PAGE = 1 << 8;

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
    return engines.isDetached() && !feed.mayStall() ? PAGES - 1 : 0;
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
    engines.add(
        new Stretch.Pages(new ByteArrayInputStream(page, 0, count)::read, feed.likelyLength()));
    if (feed.request.engine() == Engine.SCAN || feed.isQuiet() || memory.available() < MIN_MEMORY) {
      close();
      return this;
    }
    try {
      detector = detector == null ? new RepeatDetector(memory) : detector;
      detector.watch(page, 0, count, start);
      if (!detector.isRepetitive()) {
        return this;
      } else if (!couldPay(detector.distance())) {
        feed.rest(Math.min(start, detector.distance() + MIN_PATIENCE));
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

  /** Returns whether the gain would be clear if the rest were one {@code copy}, over and over. */
  private boolean couldPay(long copy) {
    double rest = feed.expectedLength() - (double) feed.position();
    PhraseModel model = feed.model();
    double phrases = model.phrases(rest, (double) Math.max(1, copy));
    double gain = model.gain(rest, phrases, Integer.MAX_VALUE, (double) copy);
    double cost = Costs.INDEX_PER_START * (double) copy + Costs.FIND_PER_BYTE * rest;
    return gain > Costs.CLEAR_GAIN * (cost + Costs.WARM_UP);
  }
}

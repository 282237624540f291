package dev.lz78j.codec.engine;

import dev.lz78j.codec.support.HandOff;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;

/**
 * Has the repeat finder read a segment, while the scanner gets the same pages and loses no time.
 * The finder is many times faster, so it is far ahead by the time that the gain is clear.
 */
final class Trial implements Lookout {
  private final Feed feed;
  private final HandOff<Stretch, ?> engines;
  private final Segment segment;

  /** How much of the segment was sent. */
  private long sent;

  /**
   * Once the index engine is to have the segment, the pages that still wait are empty: the finder
   * will reuse them. Guarded by this.
   */
  private boolean isWon;

  Trial(Feed feed, HandOff<Stretch, ?> engines, Segment segment) {
    this.feed = feed;
    this.engines = engines;
    this.segment = segment;
  }

  @Override
  public int lead() {
    return segment.lead();
  }

  @Override
  public Lookout read() throws IOException {
    segment.read(Math.max(0, sent - (long) engines.waiting() * segment.pageSize()));
    if (segment.gainsClearly()) {
      synchronized (this) {
        isWon = true;
      }
      segment.commit();
      return new Gathering(feed, engines, segment);
    }
    if (segment.length() - sent >= segment.pageSize()) {
      send(sent + segment.pageSize());
    }
    return segment.isOver() ? pause() : this;
  }

  @Override
  public Lookout pause() {
    send(segment.length());
    feed.rest(segment.length());
    return Settling.beforeWatch(feed, engines, segment);
  }

  @Override
  public void close() {
    segment.close();
  }

  private void send(long end) {
    TextSource page = segment.text(sent, end);
    TextSource unlessWon =
        (target, offset, length) -> {
          synchronized (this) {
            return isWon ? -1 : page.read(target, offset, length);
          }
        };
    engines.add(new Stretch.Pages(unlessWon, 0));
    sent = end;
  }
}

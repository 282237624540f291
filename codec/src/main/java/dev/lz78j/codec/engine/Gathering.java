package dev.lz78j.codec.engine;

import dev.lz78j.codec.support.HandOff;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Has the repeat finder read a segment for the index engine. What that would lose time on, at the
 * end of the segment, is still in the finder's window and goes to the scanner.
 */
final class Gathering implements Lookout {
  private final Feed feed;
  private final HandOff<Stretch, ?> engines;
  private final Segment segment;

  Gathering(Feed feed, HandOff<Stretch, ?> engines, Segment segment) {
    this.feed = feed;
    this.engines = engines;
    this.segment = segment;
  }

  @Override
  public int lead() {
    return Integer.MAX_VALUE;
  }

  @Override
  public Lookout read() throws IOException {
    segment.read(segment.bestLength());
    if (!segment.isOver() && !segment.hasLostItsWay()) {
      Stretch.Preview preview = engines.isDetached() ? segment.preview() : null;
      if (preview != null) {
        engines.add(preview);
      }
      return this;
    }
    boolean goesOn = segment.staysRepetitive();
    return send(segment.cutBeforeMore()) && goesOn
        ? Settling.beforeSegment(feed, engines, segment)
        : Settling.beforeWatch(feed, engines, segment);
  }

  @Override
  public Lookout pause() {
    send(segment.cutBeforeMore());
    feed.rest(segment.length());
    return Settling.beforeWatch(feed, engines, segment);
  }

  @Override
  public Lookout end() {
    send(segment.cutAtEnd());
    return Settling.beforeWatch(feed, engines, segment);
  }

  @Override
  public void close() {
    segment.close();
  }

  /** Sends the part to index and then the rest, and returns whether there is no rest. */
  private boolean send(Stretch.@Nullable Repeats repeats) {
    long indexed = repeats == null ? 0 : repeats.parse().length();
    if (repeats == null) {
      feed.rest(segment.length());
    } else {
      feed.succeed();
    }
    boolean isAll = indexed == segment.length();
    TextSource rest = isAll ? null : segment.text(indexed, segment.length());
    if (rest == null) {
      segment.close();
    }
    if (repeats != null) {
      engines.add(repeats);
    }
    if (rest != null) {
      engines.add(new Stretch.Pages(rest, 0));
    }
    return isAll;
  }
}

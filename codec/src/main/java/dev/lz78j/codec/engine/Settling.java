package dev.lz78j.codec.engine;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.HandOff;
import java.io.IOException;

/** Waits for the engines to be done with a segment, and then gives back its memory. */
final class Settling implements Lookout {
  private interface Sequel {
    Lookout begin() throws LimitExceededException;
  }

  private final Segment segment;
  private final Sequel sequel;

  private Settling(Segment segment, Sequel sequel) {
    this.segment = segment;
    this.sequel = sequel;
  }

  /** Goes on with the scanner. */
  static Settling beforeWatch(Feed feed, HandOff<Stretch, ?> engines, Segment segment) {
    return new Settling(segment, () -> Lookout.first(feed, engines));
  }

  /** Goes on with another segment, if there is memory for one. */
  static Settling beforeSegment(Feed feed, HandOff<Stretch, ?> engines, Segment segment) {
    return new Settling(
        segment,
        () -> {
          try {
            return new Gathering(feed, engines, new Segment(feed, segment.patience()));
          } catch (LimitExceededException e) {
            return Lookout.first(feed, engines);
          }
        });
  }

  @Override
  public int lead() {
    return 0;
  }

  @Override
  public Lookout read() throws IOException {
    close();
    return sequel.begin();
  }

  @Override
  public void close() {
    segment.close();
  }
}

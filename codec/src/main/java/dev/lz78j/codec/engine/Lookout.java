package dev.lz78j.codec.engine;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.repeat.RepeatFinder;
import dev.lz78j.codec.support.HandOff;
import java.io.IOException;

/**
 * The first stage of the {@link Pipeline}: it reads ahead of the engines, and says which one gets
 * each {@link Stretch}. No text ever comes back to it.
 *
 * <pre>
 * Watch ──sees repeats──▶ Trial ──a clear gain──▶ Gathering ◀─┐
 *   ▲                       │                        │        │ the repeats go on
 *   └──────────────────── Settling ◀─────────────────┘────────┘
 * </pre>
 */
sealed interface Lookout extends AutoCloseable
    permits Watch, Trial, Gathering, Settling, Lookout.Check {
  /** Returns the state to begin in, and to go back to. */
  static Lookout first(Feed feed, HandOff<Stretch, ?> engines) throws LimitExceededException {
    return feed.request.engine() == Engine.INDEX
        ? new Gathering(feed, engines, new Segment(feed, RepeatFinder.MAX_WINDOW))
        : new Watch(feed, engines);
  }

  /** Returns how many stretches may be waiting for the engines while it reads. */
  int lead();

  /** Reads some text, if there is any, and returns the state that follows. */
  Lookout read() throws IOException;

  /** Sends on all the text that it has read, since no more comes for now. */
  default Lookout pause() {
    return this;
  }

  /** Does the same at the end of the text. */
  default Lookout end() {
    return pause();
  }

  @Override
  default void close() {}

  /** Reads a text that the index engine has whole, only for the sake of its checksums. */
  final class Check implements Lookout {
    private final Feed feed;
    private final byte[] buffer;

    Check(Feed feed, long length) {
      this.feed = feed;
      buffer = new byte[(int) Math.min(length + 1, 1 << 16)];
    }

    @Override
    public int lead() {
      return Integer.MAX_VALUE;
    }

    @Override
    public Lookout read() throws IOException {
      feed.read(buffer, 0, buffer.length);
      return this;
    }
  }
}

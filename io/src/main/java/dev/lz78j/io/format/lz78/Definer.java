package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.support.HandOff;
import dev.lz78j.io.format.PhraseTable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The first stage of a decoder: it enters the pairs of each block in the table.
 *
 * <p>In a large dictionary that is half of the work, and a second thread can do it some blocks
 * ahead. That thread only appends to the table. It stops before whatever would change a phrase that
 * may yet be spelled, or needs the text so far: a restart, a provisional pair or a trailer.
 */
final class Definer implements AutoCloseable {
  /** A smaller dictionary is in the cache, and is done before a thread would help. */
  private static final int WORTHWHILE_PHRASES = 1 << 19;

  private static final int BLOCKS_AHEAD = 8;

  /** Consecutive phrases that are defined. */
  static final class Span {
    int first;
    int count;
    boolean endsProvisionally;
  }

  private final BlockParser parser;
  private final PhraseTable table;
  private @Nullable Ahead ahead;

  // These and the parser belong to the second thread while it runs.
  private int defined;
  private int pairCount;

  /** The provisional pair that the next phrase has to continue, or -1. */
  private long promise = -1;

  Definer(BlockParser parser, PhraseTable table) {
    this.parser = parser;
    this.table = table;
  }

  /** Lets a second thread take blocks from {@code feed}, which must never keep it waiting. */
  void runAheadOn(MemberFeed feed) {
    ahead = new Ahead(feed);
  }

  /** Hears that the parser has a new block. */
  void beginBlock() {
    defined = 0;
    pairCount = parser.pairCount();
  }

  /** Returns whether the block has pairs left. Not for a definer that runs ahead. */
  boolean hasPairs() {
    return defined < pairCount;
  }

  /**
   * Overwrites {@code span} with the next phrases, or returns false if the parser has to be fed.
   * All earlier phrases must have been spelled.
   */
  boolean next(Span span) throws IOException {
    if (ahead != null && ahead.take(span)) {
      return true;
    } else if (!hasPairs()) {
      return false;
    }
    span.first = parser.number(defined);
    span.count = defineBatch();
    if (promise >= 0 && !table.beginsWith(span.first, promise)) {
      throw parser.brokenPromise();
    }
    span.endsProvisionally = parser.isProvisional(defined - 1);
    promise = span.endsProvisionally ? parser.pairs()[defined - 1] : -1;
    if (ahead != null && !hasPairs() && promise < 0 && span.first > WORTHWHILE_PHRASES) {
      ahead.start();
    }
    return true;
  }

  /** A batch stops at a restart, whose phrases overwrite those that are still to be spelled. */
  private int defineBatch() throws IOException {
    int count = Math.min(PhraseTable.BATCH, parser.runFrom(defined));
    table.define(parser.number(defined), parser.pairs(), defined, count);
    defined += count;
    return count;
  }

  /** Ends the second thread. */
  @Override
  public void close() {
    if (ahead != null) {
      ahead.close();
    }
  }

  private final class Ahead implements HandOff.Stage<MemberFeed, Span> {
    private final MemberFeed feed;
    private final HandOff<MemberFeed, Span> thread = new HandOff<>(this, Span::new);
    private boolean isRunning;
    private volatile boolean isClosed;

    Ahead(MemberFeed feed) {
      this.feed = feed;
    }

    void start() {
      if (!thread.isDetached()) {
        thread.detach("lz78j-definer", BLOCKS_AHEAD);
      }
      thread.add(feed);
      isRunning = true;
    }

    boolean take(Span span) throws IOException {
      Span ready = isRunning ? thread.take(0) : null;
      isRunning = ready != null;
      if (ready != null) {
        span.first = ready.first;
        span.count = ready.count;
      }
      return isRunning;
    }

    /** An interrupt during a read would close the file, so the thread is first let come to rest. */
    void close() {
      isClosed = true;
      try (thread) {
        while (take(new Span())) {}
      } catch (IOException e) {
        isRunning = false; // Nobody wants the phrases any more, nor what is wrong with them.
      }
    }

    @Override
    public void begin(MemberFeed input) {}

    @Override
    public boolean next(Span span) throws IOException {
      while (!hasPairs()) {
        if (isClosed || parser.isInTrailer() || !feed.feed()) {
          return false;
        }
      }
      span.first = parser.number(0);
      span.count = pairCount;
      boolean onlyAppends =
          span.first > 1
              && parser.runFrom(0) == pairCount
              && !parser.isProvisional(pairCount - 1)
              && table.canShare(span.first + pairCount - 1);
      while (onlyAppends && hasPairs()) {
        defineBatch();
      }
      return onlyAppends;
    }
  }
}

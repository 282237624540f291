package dev.lz78j.codec.engine;

import static java.util.Objects.requireNonNull;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.repeat.RepeatFinder;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A part of a stream that the repeat finder is reading. It ends when its index would no longer fit,
 * or by its {@link Appraisal} has stopped saving time.
 */
final class Segment implements AutoCloseable {
  /** A stream's phrases wait for the end of the segment: for this long, or as long as before it. */
  private static final long MAX_WAIT = 1L << 30;

  /** Fresh memory is slow, and near repeats need little. */
  private static final int WINDOW_PER_PATIENCE = 64;

  /** What an entry takes while it is loaded into an index. */
  private static final long LOAD_BYTES_PER_ENTRY = 12;

  private final Feed feed;
  private final long origin;
  private final long patience;
  private final MemoryBudget memory;
  private final Appraisal appraisal;
  private final int pageSize;

  /** The most text that the finder holds. */
  private final long reach;

  // The parse is gone once it is cut, and the finder once this is closed.
  private @Nullable Parse parse;
  private @Nullable RepeatFinder finder;
  private long length;

  private boolean isFull;

  /** The q of the preview, or 0 before that. */
  private int previewQ;

  /**
   * Begins a segment with the next byte of {@code feed}.
   *
   * @param patience how much text it takes for a collection to show its repeats
   */
  Segment(Feed feed, long patience) throws LimitExceededException {
    this.feed = feed;
    this.patience = patience;
    Request request = feed.request;
    boolean isForced = request.engine() == Engine.INDEX;
    origin = feed.position();
    memory =
        isForced
            ? request.memory().account("the repeat finder")
            : request.memory().forSpeed("the repeat finder");
    // The rest of the grant is for the parse.
    reach = RepeatFinder.windowWithin(memory.availableForSpeed() / 3);
    int window = RepeatFinder.windowWithin(Math.min(reach, WINDOW_PER_PATIENCE * patience));
    parse = new Parse(isForced ? request.memory() : request.memory().forSpeed("the LZ77 parse"));
    try {
      finder = new RepeatFinder(parse, window, (int) reach, memory);
    } catch (LimitExceededException e) {
      close();
      throw e;
    }
    pageSize = finder.pageSize();
    appraisal = new Appraisal(feed, parse, patience);
  }

  /**
   * Reads once unless it is full, and keeps the text from position {@code keep} of the segment on.
   */
  void read(long keep) throws IOException {
    if (isFull) {
      return;
    }
    RepeatFinder open = requireNonNull(finder);
    long parsed = parse().length();
    length += Math.max(0, open.accept(feed, keep));
    isFull = open.isStalled();
    if (parse().length() > parsed) {
      isFull |=
          !appraisal.update(room())
              || parse().length() >= Math.max(MAX_WAIT, origin)
              || open.stepMemory() > memory.available();
    }
  }

  /** Returns the number of bytes that were read. */
  long length() {
    return length;
  }

  /** Returns a part of the text that was kept. */
  TextSource text(long from, long to) {
    return requireNonNull(finder).text(from, to);
  }

  int pageSize() {
    return pageSize;
  }

  /** Returns how many pages can be kept while the next is read. */
  int lead() {
    return (int) (reach / pageSize) - 2;
  }

  long patience() {
    return patience;
  }

  /** Returns whether an index of the text so far is well worth a change of engines. */
  boolean gainsClearly() {
    return appraisal.gainsClearly();
  }

  /** Says that at least the text so far is to be indexed. */
  void commit() {
    appraisal.commit(room());
  }

  /**
   * Returns the text so far, once, when building its tree would take about as long as reading the
   * rest of the text. Otherwise, and if there is no memory for that, returns null.
   */
  Stretch.@Nullable Preview preview() {
    if (previewQ > 0 || !appraisal.isTimeToBuild()) {
      return null;
    }
    previewQ = appraisal.plan().q(room());
    double growth = appraisal.growth(previewQ);
    try {
      MemoryBudget payer = feed.request.memory().forSpeed("the LZ77 parse");
      return new Stretch.Preview(parse().copy(payer), origin, previewQ, growth);
    } catch (LimitExceededException e) {
      return null;
    }
  }

  /** Returns the length of the prefix whose index saves the most, which may be 0. */
  long bestLength() {
    return appraisal.bestLength();
  }

  /** Returns whether the segment should take no more text. */
  boolean isOver() {
    return isFull || appraisal.hasFaded();
  }

  /** Returns whether the best prefix lies so far back that more text could not be kept. */
  boolean hasLostItsWay() {
    return length - bestLength() >= (long) lead() * pageSize;
  }

  /** Returns whether it ended only because it was full. */
  boolean staysRepetitive() {
    return !appraisal.hasFaded() && !hasLostItsWay();
  }

  /** Takes no more text, and returns what to index of it, if anything. The text has ended. */
  Stretch.@Nullable Repeats cutAtEnd() {
    requireNonNull(finder).finish();
    boolean isParsed = parse().length() == length;
    long end = isParsed ? appraisal.lengthAtEnd(room()) : appraisal.lengthBeforeMore(room());
    return cut(end, end == length);
  }

  /** Does the same where more text may follow. */
  Stretch.@Nullable Repeats cutBeforeMore() {
    requireNonNull(finder).finish();
    return cut(appraisal.lengthBeforeMore(room()), false);
  }

  private Stretch.@Nullable Repeats cut(long end, boolean isLast) {
    if (end == 0) {
      return null;
    }
    Parse prefix = parse();
    parse = null;
    prefix.truncate(end);
    Planner last = appraisal.plan();
    int q = previewQ > 0 && last.memory(previewQ) <= room() ? previewQ : last.q(room());
    return new Stretch.Repeats(prefix, origin, q, isLast);
  }

  /** Returns the memory for the index, which the finder's will have made way for. */
  private long room() {
    long loading = LOAD_BYTES_PER_ENTRY * feed.entries();
    return (feed.request.memory().spare() + memory.used() - loading) * 7 / 8;
  }

  private Parse parse() {
    return requireNonNull(parse);
  }

  @Override
  public void close() {
    finder = null;
    memory.close();
    if (parse != null) {
      parse.close();
      parse = null;
    }
  }
}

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
 * A part of a stream that the repeat finder is reading, and the judgement of how much of it to
 * index. It ends when its index would no longer fit, or has stopped saving time.
 */
final class Segment implements AutoCloseable {
  /** A stream's phrases wait for the end of the segment: for this long, or as long as before it. */
  private static final long MAX_WAIT = 1L << 30;

  /** Fresh memory is slow, and near repeats need little. */
  private static final int WINDOW_PER_PATIENCE = 64;

  /** What an entry takes while it is loaded into an index. */
  private static final long LOAD_BYTES_PER_ENTRY = 12;

  /** The text so far is evidence for at most so many times as much. */
  private static final int HORIZON = 4;

  private static final int REVIEW_Q = 32;
  private static final double MAX_NEW_SHARE = 0.5;

  private final Feed feed;
  private final boolean isForced;
  private final long origin;
  private final long patience;
  private final MemoryBudget memory;
  private final PhraseModel model;
  private final Planner planner;
  private final int pageSize;

  /** The most text that the finder holds. */
  private final long reach;

  // The parse is gone once it is cut, and the finder once this is closed.
  private @Nullable Parse parse;
  private @Nullable RepeatFinder finder;
  private long length;

  /** The length at which the segment was last judged. */
  private long judged;

  private boolean gainsClearly;

  // The length and the time to build at the last forecast.
  private long forecast;
  private double forecastBuild;

  /** By how much that time grew with each byte before the last forecast. */
  private double buildRate;

  /** The q of the preview, or 0 before that. */
  private int previewQ;

  private boolean isPreviewDue;

  // The prefix whose index saves the most.
  private long bestLength;
  private double bestSaving;

  // The length, the runs, the new text and the cost of edits at the last review.
  private long reviewed;
  private long reviewedRuns;
  private int reviewedLiterals;
  private double reviewedCost;

  private boolean isFull;
  private boolean hasFaded;

  /**
   * Begins a segment with the next byte of {@code feed}.
   *
   * @param patience how much text it takes for a collection to show its repeats
   */
  Segment(Feed feed, long patience) throws LimitExceededException {
    this.feed = feed;
    this.patience = patience;
    Request request = feed.request;
    isForced = request.engine() == Engine.INDEX;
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
    model = feed.model();
    planner = new Planner(parse, model);
    bestSaving = handOver();
  }

  /**
   * Reads once unless it is full, and keeps the text from position {@code keep} of the segment on.
   */
  void read(long keep) throws IOException {
    if (isFull) {
      return;
    }
    RepeatFinder open = requireNonNull(finder);
    length += Math.max(0, open.accept(feed, keep));
    isFull |= open.isStalled();
    if (parse().length() > judged) {
      judged = parse().length();
      judge(open);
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
    return gainsClearly;
  }

  /** Says that at least the text so far is to be indexed. */
  void commit() {
    bestLength = judged;
    bestSaving = planner.saving(planner.q(room()));
  }

  /**
   * Returns the text so far, once, when building its tree would take about as long as reading the
   * rest of the text. Otherwise, and if there is no memory for that, returns null.
   */
  Stretch.@Nullable Preview preview() {
    if (!isPreviewDue || previewQ > 0) {
      return null;
    }
    previewQ = planner.q(room());
    double left = (double) Math.max(0, feed.likelyLength() - origin - judged);
    double linear = 1 + buildRate * left / planner.buildTime(previewQ);
    // A table that turns out too small costs far more than one that is too large.
    double growth = 1.05 * Math.max(linear, Math.sqrt(1 + left / (double) judged));
    try {
      MemoryBudget payer = feed.request.memory().forSpeed("the LZ77 parse");
      return new Stretch.Preview(parse().copy(payer), origin, previewQ, growth);
    } catch (LimitExceededException e) {
      return null;
    }
  }

  /** Returns the length of the prefix whose index saves the most, which may be 0. */
  long bestLength() {
    return bestLength;
  }

  /** Returns whether the segment should take no more text. */
  boolean isOver() {
    return isFull || hasFaded;
  }

  /** Returns whether the best prefix lies so far back that more text could not be kept. */
  boolean hasLostItsWay() {
    return length - bestLength >= (long) lead() * pageSize;
  }

  /** Returns whether it ended only because it was full. */
  boolean staysRepetitive() {
    return !hasFaded && !hasLostItsWay();
  }

  /** Takes no more text, and returns what to index of it, if anything. The text has ended. */
  Stretch.@Nullable Repeats cutAtEnd() {
    requireNonNull(finder).finish();
    boolean isParsed = parse().length() == length;
    long end = lengthToIndex(isParsed ? 0 : handBack());
    return cut(end, end == length);
  }

  /** Does the same where more text may follow. */
  Stretch.@Nullable Repeats cutBeforeMore() {
    requireNonNull(finder).finish();
    return cut(lengthToIndex(handBack()), false);
  }

  private long lengthToIndex(double afterwards) {
    double whole = planner.saving(planner.q(room())) - afterwards;
    double best = bestLength == 0 ? bestSaving : bestSaving - handBack();
    return isForced || whole >= best ? parse().length() : bestLength;
  }

  private Stretch.@Nullable Repeats cut(long end, boolean isLast) {
    if (end == 0) {
      return null;
    }
    Parse prefix = parse();
    parse = null;
    prefix.truncate(end);
    Planner last = new Planner(prefix, model);
    int q = previewQ > 0 && last.memory(previewQ) <= room() ? previewQ : last.q(room());
    return new Stretch.Repeats(prefix, origin, q, isLast);
  }

  private void judge(RepeatFinder open) {
    long room = room();
    // A smaller q than the one that is best would fit for longer, and be slow all that while.
    int q = planner.q(isForced ? room : 2 * room);
    double saving = planner.saving(q);
    if (saving > bestSaving || isForced) {
      bestSaving = saving;
      bestLength = judged;
    }
    if (judged >= forecast + Math.max(patience, forecast / 4)) {
      gainsClearly = forecast(q);
    }
    double left = (double) (feed.likelyLength() - origin - judged);
    isPreviewDue =
        bestLength == judged
            && left > 0
            && left * Costs.READ_PER_BYTE < planner.buildTime(q) + Costs.WARM_UP / 2;
    if (judged - reviewed >= patience && !isForced) {
      review();
    }
    isFull |=
        judged >= Math.max(MAX_WAIT, origin)
            || planner.memory(q) > room
            || open.stepMemory() > memory.available();
  }

  /**
   * Returns whether the gain is clear if the kernel goes on growing as it has since the last
   * forecast. What the scanner has done by now gains nothing.
   */
  private boolean forecast(int q) {
    double seen = (double) judged;
    double length =
        Math.max(seen, Math.min(HORIZON * seen, feed.expectedLength() - (double) origin));
    double build = planner.buildTime(q);
    buildRate = Math.max(0, build - forecastBuild) / (seen - (double) forecast);
    double finalBuild = build + buildRate * (length - seen);
    double unscanned = 1 - (double) Math.max(0, feed.covered() - origin) / length;
    forecast = judged;
    forecastBuild = build;
    return planner.gain(q, length / seen, finalBuild / build) * unscanned
        > Costs.CLEAR_GAIN * (finalBuild + handOver() + Costs.WARM_UP);
  }

  /**
   * The first copy of a collection is all new, so the first review passes. Later, some new text is
   * an investment that its repeats may repay, unless all else is runs. Edits are not, and must cost
   * far less than a scan.
   */
  private void review() {
    double since = (double) (judged - reviewed);
    double runs = (double) (planner.runLength() - reviewedRuns);
    int literals = parse().literalCount();
    double editCost = planner.buildTime(REVIEW_Q) - Costs.INDEX_PER_START * literals;
    double scan =
        since * Costs.scan(model.startLength(), model.scheme().capacity()) / model.startLength();
    hasFaded =
        reviewed > 0
            && (literals - reviewedLiterals > MAX_NEW_SHARE * (since - runs)
                || editCost - reviewedCost > scan / 2);
    reviewed = judged;
    reviewedLiterals = literals;
    reviewedRuns = planner.runLength();
    reviewedCost = editCost;
  }

  private double handOver() {
    return Costs.HAND_OVER_PER_ENTRY * (double) feed.entries();
  }

  private double handBack() {
    return handOver() + Costs.HAND_OVER_PER_ENTRY * planner.dictionarySize();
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

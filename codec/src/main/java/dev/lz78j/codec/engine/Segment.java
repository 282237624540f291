package dev.lz78j.codec.engine;

import static java.util.Objects.requireNonNull;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.repeat.RepeatFinder;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A segment of a stream that the repeat finder is reading, and the judgement of how much of it to
 * index. It ends when its index would no longer fit, or has stopped saving time.
 */
final class Segment implements AutoCloseable {
  /** A stream's phrases wait for the end of the segment: for this long, or as long as before it. */
  private static final long MAX_WAIT = 1L << 30;

  /** The window takes up to one part in so many of the memory. */
  private static final int WINDOW_SHARE = 6;

  /** Fresh memory is slow, and near repeats need little. */
  private static final int WINDOW_PER_PATIENCE = 64;

  /** What an entry takes while it is loaded into an index. */
  private static final long LOAD_BYTES_PER_ENTRY = 12;

  private static final int REVIEW_Q = 32;
  private static final double MAX_NEW_SHARE = 0.5;

  final Parse parse;

  private final Request job;
  private final Planner planner;
  private final int entries;
  private final long maxLength;
  private final double phraseLength;
  private final long patience;
  private @Nullable RepeatFinder finder;

  /** The length at which the segment was last judged. */
  private long judged;

  // The prefix whose index saves the most.
  private long bestLength;
  private double bestSaving;

  // The length, the new text and the cost of edits at the last review.
  private long reviewed;
  private int reviewedLiterals;
  private double reviewedCost;

  private boolean isOver;
  private boolean hasFaded;

  /**
   * Begins a segment.
   *
   * @param start the position and the dictionary at which it starts
   * @param phraseLength the length that phrases have reached there
   * @param patience how much text it takes for a collection to show its repeats
   */
  Segment(Request job, Checkpoint start, double phraseLength, long patience)
      throws LimitExceededException {
    this.job = job;
    entries = start.dictionary().size();
    this.phraseLength = phraseLength;
    this.patience = patience;
    long share =
        Long.highestOneBit(
            Math.min(job.memory().available() / WINDOW_SHARE, WINDOW_PER_PATIENCE * patience));
    long window = Math.max(RepeatFinder.MIN_WINDOW, Math.min(RepeatFinder.MAX_WINDOW, share));
    parse = new Parse(job.memory());
    try {
      finder = new RepeatFinder(parse, (int) window, job.memory());
    } catch (LimitExceededException e) {
      parse.close();
      throw e;
    }
    planner = new Planner(parse, job.scheme(), phraseLength);
    maxLength = Math.max(MAX_WAIT, start.position());
  }

  /** Reads once from {@code text}, and returns what that does. */
  int accept(TextSource text) throws IOException {
    RepeatFinder open = requireNonNull(finder);
    int count = open.accept(text);
    if (parse.length() > judged) {
      judged = parse.length();
      judge(open);
    }
    return count;
  }

  /** Returns whether the segment should take no more text. */
  boolean isOver() {
    return isOver || requireNonNull(finder).isStalled();
  }

  /** Returns whether it ended because the text had stopped repeating enough. */
  boolean hasFaded() {
    return hasFaded;
  }

  /** Takes no more text, and returns what it has read that the parse had no memory for. */
  byte[] finish() {
    try (RepeatFinder open = requireNonNull(finder)) {
      finder = null;
      return open.finish();
    }
  }

  /** Returns how much of the finished segment to index, given whether it ends the text. */
  long lengthToIndex(boolean endsText) {
    if (job.engine() == Engine.INDEX) {
      return parse.length();
    }
    double handOver = Costs.HAND_OVER_PER_ENTRY * entries;
    double handBack = handOver + Costs.HAND_OVER_PER_ENTRY * planner.dictionarySize();
    double whole = planner.saving(planner.q(room())) - (endsText ? 0 : handBack);
    double prefix = bestSaving - handBack;
    return Math.max(whole, prefix) <= handOver ? 0 : whole >= prefix ? parse.length() : bestLength;
  }

  /** Returns the q to index the first {@code length} bytes with, and forgets the others. */
  int cutTo(long length) {
    parse.truncate(length);
    return new Planner(parse, job.scheme(), phraseLength).q(room());
  }

  private void judge(RepeatFinder open) {
    long room = room() + open.footprint() * 3 / 4;
    // A smaller q than the one that is best would fit for longer, and be slow all that while.
    int q = planner.q(job.engine() == Engine.INDEX ? room : 2 * room);
    double saving = planner.saving(q);
    if (saving > bestSaving) {
      bestSaving = saving;
      bestLength = judged;
    }
    if (judged - reviewed >= patience && job.engine() != Engine.INDEX) {
      review();
    }
    isOver =
        hasFaded
            || judged >= maxLength
            || planner.memory(q) > room
            || open.stepMemory() > job.memory().available() / 2;
  }

  /**
   * The first copy of a collection is all new, so the first review passes. Later, some new text is
   * an investment that its repeats may repay. Edits are not, and must cost far less than a scan.
   */
  private void review() {
    double length = (double) (judged - reviewed);
    int newText = parse.literalCount() - reviewedLiterals;
    double editCost = planner.buildTime(REVIEW_Q) - Costs.INDEX_PER_START * parse.literalCount();
    double scan = length * Costs.scanPerByte(phraseLength, job.scheme().capacity());
    hasFaded =
        reviewed > 0 && (newText > MAX_NEW_SHARE * length || editCost - reviewedCost > scan / 2);
    reviewed = judged;
    reviewedLiterals = parse.literalCount();
    reviewedCost = editCost;
  }

  /**
   * The rest of the memory is for loading and growing the dictionary, and for errors of the
   * estimate.
   */
  private long room() {
    return (job.memory().available() - LOAD_BYTES_PER_ENTRY * entries) * 3 / 4;
  }

  @Override
  public void close() {
    if (finder != null) {
      finder.close();
      finder = null;
    }
    parse.close();
  }
}

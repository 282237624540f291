package dev.lz78j.codec.engine;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.text.Parse;

/** Judges the parse of a {@link Segment} as it grows: whether an index of it pays, and how far. */
final class Appraisal {
  /** The text so far is evidence for at most so many times as much. */
  private static final int HORIZON = 4;

  private static final int REVIEW_Q = 32;
  private static final double MAX_NEW_SHARE = 0.5;

  /** The prefix whose index saves the most. */
  private record Best(long length, double saving) {}

  /**
   * The time to build the index at some length, and by how much each byte had been adding to it.
   */
  private record Forecast(long length, double buildTime, double buildRate, boolean isClear) {}

  /** What the text had at some length, and whether it had stopped repeating enough. */
  private record Review(long length, long runs, int literals, double editCost, boolean hasFaded) {}

  private final Feed feed;
  private final Parse parse;
  private final long origin;
  private final long patience;
  private final PhraseModel model;
  private final Planner planner;

  private Best best;
  private Forecast forecast = new Forecast(0, 0, 0, false);
  private Review review = new Review(0, 0, 0, 0, false);

  /**
   * Follows an empty {@code parse} of the text from the next byte of {@code feed} on.
   *
   * @param patience how much text it takes for a collection to show its repeats
   */
  Appraisal(Feed feed, Parse parse, long patience) {
    this.feed = feed;
    this.parse = parse;
    this.patience = patience;
    origin = feed.position();
    model = feed.model();
    planner = new Planner(parse, model);
    best = new Best(0, handOver());
  }

  /** Judges the parse as it is now, and returns whether its index still fits in {@code room}. */
  boolean update(long room) {
    // A smaller q than the one that is best would fit for longer, and be slow all that while.
    int q = planner.q(isForced() ? room : 2 * room);
    double saving = planner.saving(q);
    if (saving > best.saving() || isForced()) {
      best = new Best(parse.length(), saving);
    }
    if (parse.length() - forecast.length() >= Math.max(patience, forecast.length() / 4)) {
      forecast = forecast(q);
    }
    if (parse.length() - review.length() >= patience && !isForced()) {
      review = review();
    }
    return planner.memory(q) <= room;
  }

  /** Returns whether an index is well worth a change of engines. */
  boolean gainsClearly() {
    return forecast.isClear();
  }

  boolean hasFaded() {
    return review.hasFaded();
  }

  /** Says that at least the text so far is to be indexed. */
  void commit(long room) {
    best = new Best(parse.length(), planner.saving(planner.q(room)));
  }

  /** Returns the length of the prefix whose index saves the most, which may be 0. */
  long bestLength() {
    return best.length();
  }

  /** Returns how much to index if more text follows. */
  long lengthBeforeMore(long room) {
    return length(room, handBack());
  }

  /** Returns how much to index if the text ends with the parse. */
  long lengthAtEnd(long room) {
    return length(room, 0);
  }

  /** Returns whether building the tree so far would take about as long as reading the rest. */
  boolean isTimeToBuild() {
    return best.length() == parse.length()
        && left() > 0
        && left() * Costs.READ_PER_BYTE < forecast.buildTime() + Costs.WARM_UP / 2;
  }

  /** Returns how many times as large the kernel is likely to become, erring on the large side. */
  double growth(int q) {
    double linear = 1 + forecast.buildRate() * left() / planner.buildTime(q);
    return 1.05 * Math.max(linear, Math.sqrt(1 + left() / (double) parse.length()));
  }

  /** Returns a planner for the parse as it stands, even after it was cut. */
  Planner plan() {
    return new Planner(parse, model);
  }

  private long length(long room, double afterwards) {
    double whole = planner.saving(planner.q(room)) - afterwards;
    double prefix = best.length() == 0 ? best.saving() : best.saving() - handBack();
    return isForced() || whole >= prefix ? parse.length() : best.length();
  }

  /**
   * The kernel is taken to go on growing as it has since the last forecast. What the scanner has
   * done by now gains nothing.
   */
  private Forecast forecast(int q) {
    double seen = (double) parse.length();
    double length =
        Math.max(seen, Math.min(HORIZON * seen, feed.expectedLength() - (double) origin));
    double build = planner.buildTime(q);
    double rate = Math.max(0, build - forecast.buildTime()) / (seen - (double) forecast.length());
    double finalBuild = build + rate * (length - seen);
    double unscanned = 1 - (double) Math.max(0, feed.covered() - origin) / length;
    double gain = planner.gain(q, length / seen, finalBuild / build) * unscanned;
    double cost = finalBuild + handOver() + Costs.WARM_UP;
    return new Forecast(parse.length(), build, rate, gain > Costs.CLEAR_GAIN * cost);
  }

  /**
   * The first copy of a collection is all new, so the first review passes. Later, some new text is
   * an investment that its repeats may repay, unless all else is runs. Edits are not, and must cost
   * far less than a scan.
   */
  private Review review() {
    double since = (double) (parse.length() - review.length());
    double runs = (double) (planner.runLength() - review.runs());
    int literals = parse.literalCount();
    double editCost = planner.buildTime(REVIEW_Q) - Costs.INDEX_PER_START * literals;
    double phrases = since / model.startLength();
    double scan = phrases * Costs.scan(model.startLength(), model.scheme().capacity());
    boolean hasFaded =
        review.length() > 0
            && (literals - review.literals() > MAX_NEW_SHARE * (since - runs)
                || editCost - review.editCost() > scan / 2);
    return new Review(parse.length(), planner.runLength(), literals, editCost, hasFaded);
  }

  /** Returns about how much text is still to come, or 0 if that is not known. */
  private double left() {
    return (double) Math.max(0, feed.likelyLength() - origin - parse.length());
  }

  private double handOver() {
    return Costs.HAND_OVER_PER_ENTRY * (double) feed.entries();
  }

  private double handBack() {
    return handOver() + Costs.HAND_OVER_PER_ENTRY * planner.dictionarySize();
  }

  private boolean isForced() {
    return feed.request.engine() == Engine.INDEX;
  }
}

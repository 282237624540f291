package dev.lz78j.benchmark;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;

/** Holds our timing against that of the fastest peer, and says so in cells of a table. */
interface Goal {
  void fill(Map<String, String> cells, Timing ours, Timing theirs);

  /** Reports how many times as fast we are. */
  static Goal speed() {
    return (cells, ours, theirs) -> cells.put("Speed", ratio(theirs.seconds() / ours.seconds()));
  }

  /** Asks for so many times the peer's speed. A second bound is an aim. */
  static Goal speed(double... bounds) {
    return (cells, ours, theirs) -> {
      speed().fill(cells, ours, theirs);
      for (int i = 0; i < bounds.length; i++) {
        boolean holds = theirs.seconds() >= bounds[i] * ours.seconds();
        cells.put(i == 0 ? "At least" : "Aim", verdict(bounds[i], holds));
      }
    };
  }

  /** Allows so many times the peer's time. A second bound is an aim. */
  static Goal time(double... bounds) {
    return (cells, ours, theirs) -> {
      double ratio = ours.seconds() / theirs.seconds();
      cells.put("Ratio", theirs.finished() ? ratio(ratio) : "none finished");
      for (int i = 0; i < bounds.length; i++) {
        cells.put(i == 0 ? "At most" : "Aim", verdict(bounds[i], ratio <= bounds[i]));
      }
    };
  }

  /** Also allows so many times the peer's peak memory, where the system tells it. */
  default Goal andMemory(double bound) {
    return (cells, ours, theirs) -> {
      fill(cells, ours, theirs);
      if (ours.peakBytes() > 0 && theirs.peakBytes() > 0) {
        double ratio = (double) ours.peakBytes() / theirs.peakBytes();
        cells.put(
            "Memory, at most " + plain(bound),
            ratio(ratio) + (ratio <= bound ? "" : ": **missed**"));
      }
    };
  }

  /** Allows for a peer that was given only a part of the text, 1 in {@code parts}. */
  default Goal perByte(double parts) {
    return (cells, ours, theirs) ->
        fill(cells, ours, Timing.of(parts * theirs.seconds(), theirs.peakBytes()));
  }

  private static String ratio(double value) {
    return String.format(Locale.ROOT, "%.2f ×", value);
  }

  private static String plain(double bound) {
    return BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString() + " ×";
  }

  private static String verdict(double bound, boolean holds) {
    return plain(bound) + (holds ? ": met" : ": **missed**");
  }
}

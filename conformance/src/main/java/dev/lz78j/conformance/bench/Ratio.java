package dev.lz78j.conformance.bench;

import java.util.Locale;

/** A ratio of two times, and the cells of a table that hold it against a bound. */
record Ratio(double value) {
  static Ratio of(Timing numerator, Timing denominator) {
    return new Ratio(numerator.seconds() / denominator.seconds());
  }

  Ratio times(double factor) {
    return new Ratio(value * factor);
  }

  String atLeast(double floor) {
    return verdict(floor, value >= floor);
  }

  String atMost(double ceiling) {
    return verdict(ceiling, value <= ceiling);
  }

  private static String verdict(double bound, boolean holds) {
    return Double.toString(bound).replaceFirst("\\.0$", "")
        + (holds ? " ×: met" : " ×: **missed**");
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, value < 100 ? "%.2f ×" : "%,.0f ×", value);
  }
}

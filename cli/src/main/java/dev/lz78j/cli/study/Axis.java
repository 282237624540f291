package dev.lz78j.cli.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;

/** A scale from 0 that ends at a tick, or a logarithmic one from 1 to the greatest value. */
final class Axis {
  private static final int MOST_TICKS = 8;
  private static final String UNITS = "kMGTPE";

  final String label;
  private final boolean isLogarithmic;

  /** The distance of two ticks, in powers of ten if the scale is logarithmic. */
  private final double step;

  private final double end;

  private Axis(String label, boolean isLogarithmic, double end, double step) {
    this.label = label;
    this.isLogarithmic = isLogarithmic;
    this.step = step;
    this.end = end;
  }

  /** Has ticks at multiples of 1, 2 or 5 times a power of ten, at least {@code least} apart. */
  static Axis linear(String label, double max, double least) {
    double span = max > 0 ? max : 1;
    double power = Math.pow(10, Math.floor(Math.log10(span / MOST_TICKS)));
    double share = span / MOST_TICKS / power;
    double step = Math.max(least, power * (share <= 1 ? 1 : share <= 2 ? 2 : share <= 5 ? 5 : 10));
    return new Axis(label, false, step * Math.ceil(span / step), step);
  }

  static Axis logarithmic(String label, double max) {
    double span = Math.log10(Math.max(10, max));
    return new Axis(label, true, span, Math.ceil(span / 12));
  }

  /** Returns where a value lies, from 0 to 1. */
  double share(double value) {
    return (isLogarithmic ? Math.log10(Math.max(1, value)) : value) / end;
  }

  double[] ticks() {
    DoubleStream places =
        DoubleStream.iterate(0, i -> i * step <= end, i -> i + 1).map(i -> i * step);
    return (isLogarithmic ? places.map(place -> Math.pow(10, place)) : places).toArray();
  }

  /** Returns a tick's number, with k for a thousand, M for a million and so on. */
  static String name(double tick) {
    BigDecimal value = new BigDecimal(tick, new MathContext(3));
    int unit = Math.min(UNITS.length(), Math.max(0, value.precision() - value.scale() - 1) / 3);
    return value.movePointLeft(3 * unit).stripTrailingZeros().toPlainString()
        + (unit == 0 ? "" : UNITS.substring(unit - 1, unit));
  }
}

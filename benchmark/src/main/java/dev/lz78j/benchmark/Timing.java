package dev.lz78j.benchmark;

import java.util.Locale;

/**
 * What a command took. One that was cut off or refused has infinite seconds.
 *
 * @param peakBytes the most resident memory, or 0 where the system does not tell
 * @param summary the seconds or the lack of them, for people
 */
record Timing(double seconds, long peakBytes, String summary) {
  static Timing of(double seconds, long peakBytes) {
    return new Timing(seconds, peakBytes, String.format(Locale.ROOT, "%.2f s", seconds));
  }

  static Timing unfinished(String why) {
    return new Timing(Double.POSITIVE_INFINITY, 0, why);
  }

  boolean finished() {
    return Double.isFinite(seconds);
  }

  @Override
  public String toString() {
    return peakBytes == 0 ? summary : summary + ", " + (peakBytes >> 20) + " MiB";
  }
}

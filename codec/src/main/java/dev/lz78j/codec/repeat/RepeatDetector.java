package dev.lz78j.codec.repeat;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;

/**
 * Notices when a text that passes by has turned repetitive. It keeps no text and looks at one
 * position in fifty, so it costs next to nothing.
 *
 * <p>It enters one position in 256, and now and then looks up 256 in a row. One of those has been
 * entered if the text there is a long repeat, and so has the one a kilobyte further on.
 */
public final class RepeatDetector {
  private static final int SPACING = 256;
  private static final int TRIAL_SPACING = 1 << 14;

  /** An index does not pay for repeats that are shorter. */
  private static final int LONG = 4 * SPACING;

  /** With 2^17 slots, it notices copies that are up to some 15 MB apart. */
  private static final int SLOTS = 1 << 17;

  /** Of the last 32 trials, so many must have found a repeat. */
  private static final int ENOUGH = 28;

  private final PositionTable table;
  private long nextTrial;

  /** A bit for each trial, the latest lowest. */
  private int successes;

  private long distance;

  /** Takes 1 MiB of {@code memory}, which its owner closes. */
  public RepeatDetector(MemoryBudget memory) throws LimitExceededException {
    table = new PositionTable(SLOTS, memory);
  }

  /** Looks at {@code text[from, to)}, which is the text from {@code position} on. */
  public void watch(byte[] text, int from, int to, long position) {
    long base = position - from;
    int last = to - Fingerprint.SPAN;
    for (int at = from + (int) (-position & (SPACING - 1)); at <= last; at += SPACING) {
      table.put(Fingerprint.of(text, at), base + at);
      if (base + at >= nextTrial && at + SPACING <= last) {
        nextTrial = base + at + TRIAL_SPACING;
        successes = successes << 1 | (isRepeat(text, at + 1, last, base) ? 1 : 0);
      }
    }
  }

  private boolean isRepeat(byte[] text, int from, int last, long base) {
    for (int at = from; at < from + SPACING; at++) {
      int found = distanceAt(text, at, base);
      if (found > 0 && (at + LONG + SPACING > last || goesOn(text, at + LONG, base))) {
        distance += (found - distance) / 8;
        return true;
      }
    }
    return false;
  }

  /** Looks twice, since the table forgets and an edit may have replaced a byte. */
  private boolean goesOn(byte[] text, int at, long base) {
    return distanceAt(text, at, base) > 0 || distanceAt(text, at + SPACING, base) > 0;
  }

  private int distanceAt(byte[] text, int at, long base) {
    return table.distance(Fingerprint.of(text, at), base + at);
  }

  /** Returns whether most of the last half megabyte consists of long repeats. */
  public boolean isRepetitive() {
    return Integer.bitCount(successes) >= ENOUGH;
  }

  /** Returns about how far back the latest repeats reach. */
  public long distance() {
    return distance;
  }
}

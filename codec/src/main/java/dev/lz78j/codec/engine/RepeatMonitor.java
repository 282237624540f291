package dev.lz78j.codec.engine;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.repeat.RepeatDetector;
import dev.lz78j.codec.repeat.RepeatFinder;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Watches the text that the scanner reads, and says when to try the repeat finder on it. */
final class RepeatMonitor implements TextSource, AutoCloseable {
  /** A shorter text is done before an index would help. */
  private static final long MIN_LENGTH = 1 << 18;

  private static final long MIN_PATIENCE = 1 << 19;

  private static final long MAX_PAUSE = 1 << 30;

  /** The most that an entry takes on its way from the index to a scanner. */
  private static final long BYTES_PER_ENTRY = 40;

  /** With less memory to spare, all of it is left to the scanner. */
  private static final long MIN_MEMORY = 8 << 20;

  private final TextSource text;
  private final Request job;
  private @Nullable RepeatDetector detector;
  private long position;
  private long quietUntil = MIN_LENGTH;
  private long pause;
  private long patience = RepeatFinder.MAX_WINDOW;

  RepeatMonitor(TextSource text, Request job) {
    this.text = text;
    this.job = job;
  }

  /** Says that the next read is at {@code position}. */
  void moveTo(long position) {
    this.position = position;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = text.read(target, offset, length);
    if (count > 0) {
      if (detector != null) {
        detector.watch(target, offset, offset + count, position);
      }
      position += count;
    }
    return count;
  }

  /** Returns whether to try now, with a dictionary of so many entries and phrases so long. */
  boolean seesRepeats(int entries, double phraseLength) {
    if (position < quietUntil || job.engine() == Engine.SCAN) {
      return false;
    }
    if (!canAfford(entries, job.memory().available()) || !couldPay(phraseLength)) {
      close();
      return false;
    }
    if (detector == null) {
      try {
        detector = new RepeatDetector(job.memory());
      } catch (LimitExceededException e) {
        rest(position, MIN_PATIENCE, true);
        return false;
      }
    }
    if (!detector.isRepetitive()) {
      return false;
    }
    patience = Math.max(MIN_PATIENCE, 2 * detector.distance());
    return true;
  }

  /** Returns whether so much memory is sure to do for handing over so many entries. */
  static boolean canAfford(int entries, long memory) {
    return memory >= MIN_MEMORY + BYTES_PER_ENTRY * entries;
  }

  /** Returns how much text the collection that was seen takes to show its repeats. */
  long patience() {
    return patience;
  }

  /** Stays quiet over the text that was tried and, if that was in vain, several times as much. */
  void rest(long start, long tried, boolean wasInVain) {
    pause =
        wasInVain ? Math.min(Math.max(2 * pause, 4 * Math.min(tried, MAX_PAUSE)), MAX_PAUSE) : 0;
    quietUntil = start + tried + pause;
    close();
  }

  /** Returns whether even a kernel that costs nothing would save much. */
  private boolean couldPay(double phraseLength) {
    return Costs.scan(phraseLength, job.scheme().capacity())
        > 1.5 * (Costs.INDEX_PER_PHRASE + Costs.FIND_PER_BYTE * phraseLength);
  }

  @Override
  public void close() {
    if (detector != null) {
      detector.close();
      detector = null;
    }
  }
}

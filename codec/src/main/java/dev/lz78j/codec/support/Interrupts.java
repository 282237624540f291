package dev.lz78j.codec.support;

import java.io.IOException;
import java.io.InterruptedIOException;

/** Lets long work stop when its thread is interrupted. */
public final class Interrupts {
  /** How many more checks this thread passes although it is interrupted, or null. */
  private static final ThreadLocal<Long> GRACE = new ThreadLocal<>();

  private Interrupts() {}

  /** Throws if this thread is interrupted, unless that is deferred, and leaves it so. */
  public static void check() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted() && !spendGrace()) {
      throw new InterruptedIOException("interrupted");
    }
  }

  /** Does the same on one {@code step} in 4096, which is cheap enough for an inner loop. */
  public static void check(long step) throws InterruptedIOException {
    if ((step & 0xfff) == 0) {
      check();
    }
  }

  /**
   * Runs {@code task}, and lets it pass so many {@code checks} although the thread is interrupted.
   * The thread stays marked, so a stream that the task waits for still sees the interrupt.
   */
  public static void defer(long checks, Background.Task task) throws IOException {
    Long outer = GRACE.get();
    GRACE.set(checks);
    try {
      task.run();
    } finally {
      GRACE.set(outer);
    }
  }

  private static boolean spendGrace() {
    Long left = GRACE.get();
    if (left == null || left == 0) {
      return false;
    }
    GRACE.set(left - 1);
    return true;
  }
}

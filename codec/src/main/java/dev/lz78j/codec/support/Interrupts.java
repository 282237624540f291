package dev.lz78j.codec.support;

import java.io.InterruptedIOException;

/** Lets long work stop when its thread is interrupted. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if this thread is interrupted, and leaves it so. */
  public static void check() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted");
    }
  }

  /** Does the same on one {@code step} in 4096, which is cheap enough for an inner loop. */
  public static void check(long step) throws InterruptedIOException {
    if ((step & 0xfff) == 0) {
      check();
    }
  }
}

package dev.lz78j.codec.support;

import java.io.IOException;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;

/** Work on a thread of its own, which ends before {@link #close} returns. */
public final class Background implements AutoCloseable {
  /** A text shorter than this is done before a thread would help. */
  public static final int WORTHWHILE_LENGTH = 1 << 18;

  private final Thread thread;

  /** Starts {@code task}, which reports its own failures and stops soon when it is interrupted. */
  public Background(String name, Runnable task) {
    thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns whether the thread has ended. */
  public boolean hasEnded() {
    return !thread.isAlive();
  }

  /** Throws what a task has thrown, if anything. */
  public static void rethrow(@Nullable Throwable thrown) throws IOException {
    if (thrown instanceof IOException e) {
      throw e;
    } else if (thrown instanceof RuntimeException e) {
      throw e;
    } else if (thrown instanceof Error e) {
      throw e;
    }
  }

  /** Stops the task and waits for that. */
  @Override
  public void close() {
    thread.interrupt();
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Waits to be notified on a {@code monitor} that is held: so many {@code millis}, or with 0 any.
   */
  @SuppressWarnings("WaitNotInLoop") // The caller has the loop.
  public static void await(Object monitor, long millis) throws InterruptedIOException {
    try {
      monitor.wait(millis);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  /** Returns what an {@link InterruptedException} becomes, and marks the thread again. */
  public static InterruptedIOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("interrupted");
  }
}

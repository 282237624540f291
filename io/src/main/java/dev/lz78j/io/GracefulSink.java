package dev.lz78j.io;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Lets an interrupted thread do some work that writes to a stream. The thread's mark is lifted for
 * the work and set for each write, so a stream that waits still sees the interrupt.
 */
final class GracefulSink extends OutputStream {
  interface Work {
    void run() throws IOException;
  }

  private final OutputStream out;
  private volatile @Nullable Thread lifted;

  GracefulSink(OutputStream out) {
    this.out = out;
  }

  /** Runs {@code work} although the thread may be interrupted already, and leaves it so. */
  void withGrace(Work work) throws IOException {
    lifted = Thread.interrupted() ? Thread.currentThread() : null;
    try {
      work.run();
    } finally {
      endGrace();
    }
  }

  /** Sets the mark again, so that the work stops at its next check. */
  void endGrace() {
    if (Thread.currentThread().equals(lifted)) {
      lifted = null;
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    boolean isLifted = Thread.currentThread().equals(lifted);
    endGrace();
    out.write(bytes, offset, length);
    if (isLifted && Thread.interrupted()) {
      lifted = Thread.currentThread();
    }
  }
}

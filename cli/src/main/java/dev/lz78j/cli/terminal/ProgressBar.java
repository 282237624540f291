package dev.lz78j.cli.terminal;

import dev.lz78j.io.ProgressListener;

/** The progress of a run, in which every input counts the same. It is safe for many threads. */
public final class ProgressBar implements ProgressListener {
  private static final int WIDTH = 24;
  private static final long REDRAW_NANOS = 100_000_000;

  private final Messages messages;
  private final int inputs;
  private final long start = System.nanoTime();
  private long drawn = start - REDRAW_NANOS;
  private int finished;

  public ProgressBar(Messages messages, int inputs) {
    this.messages = messages;
    this.inputs = inputs;
  }

  /** Counts an input as done. */
  public synchronized void finishOne() {
    finished++;
  }

  /** Takes the sums over all inputs. One input gets no bar until a part of it is known as done. */
  @Override
  public synchronized void update(long textBytes, double fraction) {
    long now = System.nanoTime();
    if (now - drawn < REDRAW_NANOS) {
      return;
    }
    drawn = now;
    StringBuilder line = new StringBuilder();
    if (fraction > 0 || inputs > 1) {
      double share = Math.min(1, fraction);
      int filled = (int) (share * WIDTH);
      line.append('[').append("#".repeat(filled)).append(".".repeat(WIDTH - filled));
      line.append("] ").append((int) (share * 100)).append("%  ");
    }
    long rate = (long) (textBytes * 1e9 / Math.max(1, now - start));
    line.append(Sizes.describe(textBytes)).append("  ").append(Sizes.describe(rate)).append("/s");
    if (inputs > 1) {
      line.append("  ").append(finished).append('/').append(inputs).append(" files");
    }
    messages.status(line.toString());
  }
}

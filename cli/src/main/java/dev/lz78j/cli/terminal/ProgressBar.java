package dev.lz78j.cli.terminal;

import dev.lz78j.io.ProgressListener;

/** The progress of a batch, in which every job counts the same. It is safe for many threads. */
public final class ProgressBar {
  private static final int WIDTH = 24;
  private static final long REDRAW_NANOS = 100_000_000;

  private final Messages messages;
  private final int jobs;
  private final long start = System.nanoTime();
  private long drawn = start - REDRAW_NANOS;
  private long bytes;
  private double progress;
  private int finished;

  public ProgressBar(Messages messages, int jobs) {
    this.messages = messages;
    this.jobs = jobs;
  }

  private void draw(boolean isKnown) {
    long now = System.nanoTime();
    if (now - drawn < REDRAW_NANOS) {
      return;
    }
    drawn = now;
    StringBuilder line = new StringBuilder();
    if (isKnown || jobs > 1) {
      double share = Math.max(0, Math.min(1, progress / jobs));
      int filled = (int) (share * WIDTH);
      line.append('[').append("#".repeat(filled)).append(".".repeat(WIDTH - filled));
      line.append("] ").append((int) (share * 100)).append("%  ");
    }
    long rate = (long) (bytes * 1e9 / Math.max(1, now - start));
    line.append(Sizes.describe(bytes)).append("  ").append(Sizes.describe(rate)).append("/s");
    if (jobs > 1) {
      line.append("  ").append(finished).append('/').append(jobs).append(" files");
    }
    messages.status(line.toString());
  }

  /** One job's part of the bar. */
  public final class Part implements ProgressListener {
    private long ownBytes;
    private double ownProgress;

    @Override
    public void update(long textBytes, double fraction) {
      synchronized (ProgressBar.this) {
        bytes += textBytes - ownBytes;
        ownBytes = textBytes;
        if (!Double.isNaN(fraction)) {
          progress += fraction - ownProgress;
          ownProgress = fraction;
        }
        draw(!Double.isNaN(fraction));
      }
    }

    public void finish() {
      synchronized (ProgressBar.this) {
        progress += 1 - ownProgress;
        finished++;
      }
    }
  }
}

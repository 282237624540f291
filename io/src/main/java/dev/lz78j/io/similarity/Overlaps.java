package dev.lz78j.io.similarity;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.job.Runner;
import java.io.IOException;
import java.util.function.DoubleConsumer;

/**
 * Counts the hashes that each digest of one list, a row, shares with each of another, a column.
 * Threads count a few rows ahead, so the memory does not grow with the pairs.
 */
final class Overlaps {
  /** Takes the rows in their order, on the thread that started the count. */
  interface RowListener {
    void row(int row, int[] shared) throws IOException;
  }

  /** A thread's task has about so many pairs to look at. */
  private static final int PAIRS_PER_TASK = 1 << 18;

  private final int[][] rows;
  private final int[][] columns;
  private final boolean isTriangle;

  /** In a triangle both are one list, and a row needs only the columns after its own. */
  Overlaps(int[][] rows, int[][] columns, boolean isTriangle) {
    this.rows = rows;
    this.columns = columns;
    this.isTriangle = isTriangle;
  }

  void count(Job job, RowListener listener) throws IOException {
    long size = (long) MinHashes.SIZE * rows.length;
    DoubleConsumer progress = share -> job.update((long) (share * size), share);
    // The index and the pairs each count as half of the work.
    HashIndex index =
        new HashIndex(
            columns,
            job.memory().account("the index of hashes"),
            share -> progress.accept(share / 2));
    int step = Math.max(1, PAIRS_PER_TASK / Math.max(1, columns.length));
    int threads = job.options().threads();
    try (Runner<int[][]> runner = new Runner<>(job, "comparing", threads)) {
      for (int done = 0, next = 0; done < rows.length; ) {
        for (; runner.size() <= threads && next < rows.length; next += step) {
          int from = next;
          runner.add(part -> count(index, from, Math.min(step, rows.length - from), part.memory()));
        }
        for (int[] shared : runner.take()) {
          listener.row(done++, shared);
        }
        double left = 1 - (double) done / rows.length;
        progress.accept(1 - (isTriangle ? left * left : left) / 2);
      }
    }
  }

  /** Returns the first column that is counted for a row. */
  int firstColumn(int row) {
    return isTriangle ? row + 1 : 0;
  }

  private int[][] count(HashIndex index, int from, int count, MemoryBudget memory)
      throws IOException {
    Interrupts.check();
    int[][] shared = new int[count][];
    for (int i = 0; i < count; i++) {
      shared[i] = memory.ints(columns.length);
      index.countShared(rows[from + i], firstColumn(from + i), shared[i]);
    }
    return shared;
  }
}

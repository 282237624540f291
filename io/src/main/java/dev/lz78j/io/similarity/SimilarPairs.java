package dev.lz78j.io.similarity;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.support.OrderedTasks;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Budgets;
import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the pairs of digests whose score reaches a threshold, in the order of their lists. */
public final class SimilarPairs {
  /** Hears of a pair, by the places of its digests. */
  public interface Listener {
    /** Takes a pair. */
    void pair(int row, int column, int score) throws IOException;
  }

  /** A thread's task has about so many pairs to look at. */
  private static final int PAIRS_PER_TASK = 1 << 19;

  private final int[][] rows;
  private final int[][] columns;
  private final boolean isOneList;
  private final int threshold;
  private final HashIndex index;

  private SimilarPairs(int[][] rows, int @Nullable [][] columns, int threshold, MemoryBudget memory)
      throws IOException {
    this.rows = rows;
    this.columns = columns == null ? rows : columns;
    this.threshold = threshold;
    isOneList = columns == null;
    index = new HashIndex(this.columns, memory);
  }

  /** Compares each row with each column or, without those, with each later row. */
  public static void find(
      int[][] rows, int @Nullable [][] columns, int threshold, Options options, Listener listener)
      throws IOException {
    try (MemoryBudget memory = Budgets.of(options)) {
      new SimilarPairs(rows, columns, threshold, memory.account("the index of hashes"))
          .run(options, listener);
    }
  }

  private void run(Options options, Listener listener) throws IOException {
    int step = Math.max(1, PAIRS_PER_TASK / Math.max(1, columns.length));
    try (OrderedTasks<int[]> tasks = new OrderedTasks<>("lz78j-comparer")) {
      for (int done = 0, next = 0; done < rows.length; done += step) {
        for (;
            options.threads() > 1 && tasks.size() < options.threads() && next < rows.length;
            next += step) {
          int from = next;
          tasks.start(() -> compare(from, from + step));
        }
        int[] found = options.threads() > 1 ? tasks.take() : compare(done, done + step);
        for (int i = 0; i < found.length; i += 3) {
          listener.pair(found[i], found[i + 1], found[i + 2]);
        }
        long compared = Math.min(rows.length, done + step);
        double left = 1 - (double) compared / rows.length;
        options
            .progressListener()
            .update(
                compared * Integer.BYTES * MinHashes.MAX_COUNT,
                1 - (isOneList ? left * left : left));
      }
    }
  }

  /** Returns the row, the column and the score of each pair that some rows are in. */
  private int[] compare(int from, int to) throws IOException {
    IntStream.Builder found = IntStream.builder();
    int[] shared = new int[columns.length];
    for (int row = from; row < Math.min(to, rows.length); row++) {
      Interrupts.check();
      int first = isOneList ? row + 1 : 0;
      index.countShared(rows[row], first, shared);
      for (int column = first; column < columns.length; column++) {
        int score = MinHashes.score(shared[column], rows[row].length + columns[column].length);
        if (score >= threshold) {
          found.add(row).add(column).add(score);
        }
      }
    }
    return found.build().toArray();
  }
}

package dev.lz78j.io.similarity;

import dev.lz78j.io.Options;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the pairs of digests whose score reaches a threshold, row by row. */
public final class SimilarPairs {
  /** Hears of a pair, by the places of its digests. */
  public interface PlaceListener {
    /** Takes a pair. */
    void pair(int row, int column, int score) throws IOException;
  }

  /** So many partners of every digest take less memory than the digests. */
  private static final int MAX_REMEMBERED = 100;

  private final int[][] rows;
  private final int[][] columns;
  private final int[] columnSizes;
  private final boolean isOneList;
  private final int threshold;
  private final PlaceListener listener;

  /** Compares the rows with the columns or, without those, with each other. */
  public SimilarPairs(
      int[][] rows, int @Nullable [][] columns, int threshold, PlaceListener listener) {
    this.rows = rows;
    this.columns = columns == null ? rows : columns;
    this.threshold = threshold;
    this.listener = listener;
    columnSizes = Arrays.stream(this.columns).mapToInt(hashes -> hashes.length).toArray();
    isOneList = columns == null;
  }

  /** Finds each pair once, in the order of the lists. */
  public void all(Options options) throws IOException {
    Overlaps overlaps = new Overlaps(rows, columns, isOneList);
    try (Job job = Job.of(options)) {
      overlaps.count(job, (row, shared) -> all(row, shared, overlaps.firstColumn(row)));
    }
  }

  /**
   * Finds the {@code count} best partners of each row, best first. If they are few, each pair of
   * one list is counted once, and its later digest remembers it until its own turn.
   */
  public void best(int count, Options options) throws IOException {
    boolean isTriangle = isOneList && count <= MAX_REMEMBERED;
    Overlaps overlaps = new Overlaps(rows, columns, isTriangle);
    try (Job job = Job.of(options)) {
      Partners best = new Partners(rows.length, count, threshold);
      job.memory().account("the best partners").reserve(isTriangle ? best.bytesWhenFull() : 0);
      overlaps.count(
          job,
          (row, shared) -> {
            int size = rows[row].length;
            for (int column = overlaps.firstColumn(row); column < shared.length; column++) {
              int sum = size + columnSizes[column];
              if (!isOneList || column != row) {
                best.offer(row, column, shared[column], sum);
              }
              if (isTriangle) {
                best.offer(column, row, shared[column], sum);
              }
            }
            for (Partners.Partner partner : best.take(row)) {
              listener.pair(row, partner.place(), partner.score());
            }
          });
    }
  }

  private void all(int row, int[] shared, int first) throws IOException {
    int size = rows[row].length;
    for (int column = first; column < shared.length; column++) {
      if (MinHashes.reaches(threshold, shared[column], size + columnSizes[column])) {
        listener.pair(row, column, MinHashes.score(shared[column], size + columnSizes[column]));
      }
    }
  }
}

package dev.lz78j.io.similarity;

import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.Origin;
import java.io.IOException;
import java.util.Arrays;

/** The least hashes of a text's LZJD phrases, ascending, and how alike two such lists are. */
public final class MinHashes {
  /** The most hashes of a digest. */
  public static final int MAX_COUNT = 1024;

  /** The bytes of a digest, with its padding. */
  public static final int SIZE = Integer.BYTES * MAX_COUNT;

  private MinHashes() {}

  /** Returns the least hashes of a text: all that a digest holds, and one for two bytes at most. */
  public static int[] of(Origin origin, Job job) throws IOException {
    int[] least = new int[2 * MAX_COUNT];
    int count = 0;
    long bound = Long.MAX_VALUE;
    try (OpenSource source = NamedText.open(origin, job)) {
      Factorization hashes = source.factorize(new Scheme.Lzjd());
      for (PhraseBatch batch = new PhraseBatch(); hashes.next(batch); ) {
        for (int i = 0; i < batch.size(); i++) {
          if (count == least.length) {
            Arrays.sort(least);
            count = MAX_COUNT;
            bound = least[count - 1];
          }
          if (batch.value(i) < bound) {
            least[count++] = (int) batch.value(i);
          }
        }
        job.update(hashes.position(), hashes.fraction(source.in.fractionRead()));
      }
      Arrays.sort(least, 0, count);
      long kept = Math.min(Math.min(MAX_COUNT, count), hashes.textLength() / 2);
      return withoutPadding(Arrays.copyOf(least, (int) kept));
    }
  }

  /**
   * Returns the hashes as far as they ascend. The rest is padding: zeros, or what jLZJD has left of
   * an earlier digest. After a negative hash the first zero still ascends, and is dropped too.
   */
  public static int[] withoutPadding(int[] padded) {
    int end = 0;
    while (end < padded.length && (end == 0 || padded[end - 1] < padded[end])) {
      end++;
    }
    return Arrays.copyOf(padded, end > 0 && padded[end - 1] == 0 ? end - 1 : end);
  }

  /** Returns how many hashes two lists have in common. */
  public static int shared(int[] first, int[] second) {
    int shared = 0;
    for (int i = 0, j = 0; i < first.length && j < second.length; ) {
      int order = Integer.compare(first[i], second[j]);
      shared += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return shared;
  }

  /** Returns the Jaccard index of two lists whose lengths have this {@code sum}, or 0 if none. */
  public static double similarity(int shared, int sum) {
    return shared == 0 ? 0 : (double) shared / (sum - shared);
  }

  /** Returns that index in whole percent, rounded half up. */
  public static int score(int shared, int sum) {
    int union = sum - shared;
    return shared == 0 ? 0 : (200 * shared + union) / (2 * union);
  }

  /** Returns whether that score is at least {@code threshold}, without dividing. */
  static boolean reaches(int threshold, int shared, int sum) {
    return 200L * shared >= (2L * threshold - 1) * Math.max(1, sum - shared);
  }
}

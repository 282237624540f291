package dev.lz78j.io.similarity;

import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.io.Options;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.Origin;
import java.io.IOException;
import java.util.Arrays;

/** The least hashes of a text's LZJD phrases, ascending, and how alike two such lists are. */
public final class MinHashes {
  /** The most hashes of a digest. */
  public static final int MAX_COUNT = 1024;

  private MinHashes() {}

  /** Returns the lesser half of the hashes of a source, or as many of them as a digest holds. */
  public static int[] of(Origin origin, Options options) throws IOException {
    int[] least = new int[2 * MAX_COUNT];
    int count = 0;
    long bound = Long.MAX_VALUE;
    long phrases = 0;
    try (OpenSource source = OpenSource.of(origin, options, OpenSource.Unknown.PLAIN)) {
      Factorization hashes = source.factorize(new Scheme.Lzjd());
      for (PhraseBatch batch = new PhraseBatch(); hashes.next(batch); phrases += batch.size()) {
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
        options
            .progressListener()
            .update(hashes.position(), hashes.fraction(source.in.fractionRead()));
      }
    }
    Arrays.sort(least, 0, count);
    return withoutPadding(least, (int) Math.min(MAX_COUNT, phrases / 2));
  }

  /** Returns the first {@code count} hashes, less the zeros at their end: those are padding. */
  public static int[] withoutPadding(int[] hashes, int count) {
    int end = count;
    while (end > 0 && hashes[end - 1] == 0) {
      end--;
    }
    return Arrays.copyOf(hashes, end);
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
}

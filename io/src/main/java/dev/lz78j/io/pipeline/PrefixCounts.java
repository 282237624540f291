package dev.lz78j.io.pipeline;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.Arrays;

/**
 * The number of phrases of many prefixes of a text, from one factorization. A prefix has as many
 * phrases as start in it, since the one that it cuts off is its own last phrase.
 *
 * <p>Which prefixes are wanted depends on the text's length, which is known only at the end. So a
 * count is kept for every length of a few significant digits, and the choice is made among those.
 */
public final class PrefixCounts {
  private final int points;
  private final MemoryBudget memory;

  /** The step between two lengths grows tenfold when the length reaches so many steps. */
  private long mostSteps = 1000;

  private long step = 1;
  private long[] lengths = {};
  private long[] counts = {};
  private int size;

  /** Factorizes all of {@code source}, and keeps enough counts to choose so many points. */
  public PrefixCounts(OpenSource source, Scheme scheme, int points) throws IOException {
    this.points = points;
    memory = source.in.memory().account("the profile");
    while (mostSteps < 10L * points) {
      mostSteps *= 10;
    }
    Factorization phrases = source.factorize(scheme);
    long count = 0;
    long end = 0;
    long next = 1;
    for (PhraseBatch batch = new PhraseBatch(); phrases.next(batch); ) {
      for (int i = 0; i < batch.size(); i++) {
        count++;
        for (end += batch.length(i); next <= end; next += step) {
          keep(next, count);
          step *= next / step == mostSteps ? 10 : 1;
        }
      }
      source.in.job().update(end, phrases.fraction(source.in.fractionRead()));
    }
    if (size == 0 || lengths[size - 1] < end) {
      keep(end, count);
    }
  }

  /**
   * Returns the places of the chosen prefixes, ascending and ending with the whole text. Each
   * divides what is left of the logarithm evenly, so short prefixes do not fall together.
   */
  public int[] choose() {
    int[] chosen = new int[Math.min(points, size)];
    for (int i = 0, last = -1; i < chosen.length; last = chosen[i++]) {
      int left = chosen.length - i;
      double from = last < 0 ? 1 : lengths[last];
      long aim = Math.round(from * StrictMath.pow(lengths[size - 1] / from, 1.0 / left));
      int found = Arrays.binarySearch(lengths, 0, size, aim);
      int place = left == 1 ? size - 1 : found < 0 ? -found - 1 : found;
      chosen[i] = Math.max(last + 1, Math.min(place, size - left));
    }
    return chosen;
  }

  /** Returns the length of the prefix at a place. */
  public long length(int place) {
    return lengths[place];
  }

  /** Returns the number of its phrases. */
  public long phrases(int place) {
    return counts[place];
  }

  private void keep(long length, long count) throws LimitExceededException {
    lengths = memory.grow(lengths, size + 1L);
    counts = memory.grow(counts, size + 1L);
    lengths[size] = length;
    counts[size++] = count;
  }
}

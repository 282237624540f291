package dev.lz78j.io.similarity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/** The best partners so far of some digests. Each digest is offered them in the list's order. */
final class Partners {
  record Partner(int place, int score) {}

  private static final Comparator<Partner> BEST_FIRST =
      Comparator.comparingInt(Partner::score).reversed().thenComparingInt(Partner::place);

  private static final int PARTNER_BYTES = 32;

  private final int count;
  private final Map<Integer, Queue<Partner>> worstFirst = new HashMap<>();

  /** For each digest, the score that one more partner needs. Most pairs fail here. */
  private final int[] bars;

  Partners(int digests, int count, int threshold) {
    this.count = count;
    bars = new int[digests];
    Arrays.fill(bars, threshold);
  }

  long bytesWhenFull() {
    return (long) PARTNER_BYTES * Math.min(count, bars.length) * bars.length;
  }

  /** Offers a partner that shares so many hashes, where both together have {@code sum}. */
  void offer(int digest, int partner, int shared, int sum) {
    if (MinHashes.reaches(bars[digest], shared, sum)) {
      add(digest, new Partner(partner, MinHashes.score(shared, sum)));
    }
  }

  /** Returns the partners of a digest, best first, and forgets them. */
  List<Partner> take(int digest) {
    Queue<Partner> found = worstFirst.remove(digest);
    return found == null ? List.of() : found.stream().sorted(BEST_FIRST).toList();
  }

  private void add(int digest, Partner partner) {
    Queue<Partner> found =
        worstFirst.computeIfAbsent(digest, first -> new PriorityQueue<>(BEST_FIRST.reversed()));
    if (found.size() == count) {
      found.remove();
    }
    found.add(partner);
    if (found.size() == count) {
      bars[digest] = found.element().score + 1;
    }
  }
}

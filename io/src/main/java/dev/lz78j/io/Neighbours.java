package dev.lz78j.io;

import dev.lz78j.codec.LimitExceededException;
import java.io.IOException;
import java.util.List;

/**
 * Finds, for each {@link Digest}, the few others that are most like it.
 *
 * <pre>{@code
 * Neighbours.top(5).reaching(20).within(digests, Options.defaults(),
 *     (digest, partner, score) -> System.out.println(digest.name() + " " + partner.name()));
 * }</pre>
 *
 * <p>The listener hears of the digests in the order of their list, and of each one's partners best
 * first. Of two partners with the same {@linkplain Digest#score score}, the earlier in its list is
 * the better. The time grows with the number of pairs, but the memory does not: an index of the
 * partners takes up to 40 KB for each. Instances are immutable.
 *
 * @since 1.1
 */
public final class Neighbours {
  private final int count;
  private final int threshold;

  private Neighbours(int count, int threshold) {
    this.count = count;
    this.threshold = threshold;
  }

  /**
   * Starts a search that takes partners of any score.
   *
   * @param count the most partners that one digest gets, at least 1
   * @return a search with the threshold 0
   * @throws IllegalArgumentException if {@code count} is less than 1
   */
  public static Neighbours top(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of neighbours must be at least 1: " + count);
    }
    return new Neighbours(count, 0);
  }

  /**
   * Leaves out the partners that are too unlike, so that a digest may get fewer, or none.
   *
   * @param threshold the least score of a partner, in percent; 0 takes all, and over 100 none
   * @return a search for as many partners as this one, with that threshold
   */
  public Neighbours reaching(int threshold) {
    return new Neighbours(count, threshold);
  }

  /**
   * Finds the partners of each digest among the others of its list. Two digests that are each
   * other's partners make two pairs.
   *
   * @param digests the list, which does not count against the memory limit
   * @param options gives the threads, the memory limit and the progress listener
   * @param listener takes a digest, a partner and their score, on the calling thread
   * @throws LimitExceededException if the index needs more than the memory limit
   * @throws IOException if the listener throws it, or the thread is interrupted
   */
  public void within(List<Digest> digests, Options options, Digest.PairListener listener)
      throws IOException {
    Digest.search(digests, null, threshold, listener).best(count, options);
  }

  /**
   * Finds the partners of each digest of one list in another.
   *
   * @param digests those that get partners; neither list counts against the memory limit
   * @param candidates those that can be partners
   * @param options gives the threads, the memory limit and the progress listener
   * @param listener takes a digest, a partner and their score, on the calling thread
   * @throws LimitExceededException if the index needs more than the memory limit
   * @throws IOException if the listener throws it, or the thread is interrupted
   */
  public void across(
      List<Digest> digests, List<Digest> candidates, Options options, Digest.PairListener listener)
      throws IOException {
    Digest.search(digests, List.copyOf(candidates), threshold, listener).best(count, options);
  }
}

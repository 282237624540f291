package dev.lz78j.codec.index;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Finds candidates for the path that leaves a node of a {@link SuffixTree} with a given byte, while
 * the tree is built. A slot is one int: a path, and in the bits that it does not need some of the
 * hash, which rules out most wrong candidates without a look at the tree.
 *
 * <p>The suffixes before an edit all leave their paths at one offset of the kernel, each a byte
 * sooner than the one before. Their slots lie side by side, so they share their cache misses.
 */
final class BranchTable {
  /** No candidate. The root's path is never a branch, so its number is free for this. */
  static final int NONE = SuffixTree.ROOT;

  private final int[] slots;
  private final int pathMask;
  private final long seed = ThreadLocalRandom.current().nextLong();
  private int slot;
  private int stride;
  private int tag;

  /** Makes a table that is two thirds full with so many {@code paths}. */
  BranchTable(long paths, MemoryBudget memory) throws LimitExceededException {
    slots = memory.ints(primeAbove(3 * paths / 2));
    pathMask = -1 >>> Integer.numberOfLeadingZeros(slots.length);
  }

  /** Returns whether it is still fast with so many {@code paths}. */
  boolean holds(int paths) {
    return paths <= slots.length - slots.length / 6;
  }

  long footprint() {
    return (long) Integer.BYTES * slots.length;
  }

  /**
   * Begins a search and returns its first candidate.
   *
   * @param label the offset of the suffix that made the parent path
   */
  int first(int label, int depth, byte next) {
    long hash = (((long) (label + depth) << 8) + (next & 0xff) + seed) * 0x9e37_79b9_7f4a_7c15L;
    hash = (hash ^ hash >>> 32) * 0xd6e8_feb8_6659_fd93L;
    long home = (((hash >>> 32) * slots.length) >>> 32) + depth;
    slot = (int) (home < slots.length ? home : home % slots.length);
    stride = 1 + (int) ((((hash >>> 8) & 0xffff_ffffL) * (slots.length - 1)) >>> 32);
    tag = (int) (((hash + depth) * 0x9e37_79b9_7f4a_7c15L) >>> 32) & ~pathMask;
    return isCandidate() ? slots[slot] & pathMask : next();
  }

  /** Returns the next candidate of the search. */
  int next() {
    do {
      slot = slot >= stride ? slot - stride : slot - stride + slots.length;
    } while (!isCandidate());
    return slots[slot] & pathMask;
  }

  /** In a table of prime length, every stride reaches every slot. */
  private static long primeAbove(long bound) {
    long candidate = (bound + 2) | 1;
    for (long divisor = 3; divisor * divisor <= candidate; divisor += 2) {
      if (candidate % divisor == 0) {
        candidate += 2;
        divisor = 1;
      }
    }
    return candidate;
  }

  private boolean isCandidate() {
    return slots[slot] == NONE || (slots[slot] & ~pathMask) == tag;
  }

  /** Adds the branch for which the search has just run out of candidates. */
  void add(int path) {
    slots[slot] = tag | path;
  }
}

package dev.lz78j.codec.index;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.text.MemoryBudget;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Finds candidates for the path that leaves a node of a {@link SuffixTree} with a given byte, while
 * the tree is built. A slot is one int: a path, and in the bits that it does not need some of the
 * hash, which rules out most wrong candidates without a look at the tree.
 */
final class BranchTable implements AutoCloseable {
  /** No candidate. The root's path is never a branch, so its number is free for this. */
  static final int NONE = SuffixTree.ROOT;

  private final MemoryBudget memory;
  private final int[] slots;
  private final int pathMask;
  private final long seed = ThreadLocalRandom.current().nextLong();
  private int slot;
  private int tag;

  BranchTable(int maxPaths, MemoryBudget budget) throws LimitExceededException {
    memory = budget.account("the suffix tree of the index engine");
    slots = memory.ints(2L * maxPaths);
    pathMask = -1 >>> Integer.numberOfLeadingZeros(maxPaths);
  }

  /** Begins a search and returns its first candidate. */
  int first(int parent, int depth, byte next) {
    long hash =
        (((long) parent << 32) + ((long) depth << 8) + next + seed) * 0x9e37_79b9_7f4a_7c15L;
    hash = (hash ^ hash >>> 32) * 0xd6e8_feb8_6659_fd93L;
    slot = (int) (((hash >>> 32) * slots.length) >>> 32) - 1;
    tag = (int) hash & ~pathMask;
    return next();
  }

  /** Returns the next candidate of the search. */
  int next() {
    while (true) {
      slot = slot + 1 == slots.length ? 0 : slot + 1;
      if (slots[slot] == NONE || (slots[slot] & ~pathMask) == tag) {
        return slots[slot] & pathMask;
      }
    }
  }

  /** Adds the branch for which the search has just run out of candidates. */
  void add(int path) {
    slots[slot] = tag | path;
  }

  @Override
  public void close() {
    memory.close();
  }
}

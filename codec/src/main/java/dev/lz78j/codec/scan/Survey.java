package dev.lz78j.codec.scan;

import static dev.lz78j.codec.scan.NodeTable.ABSENT;
import static dev.lz78j.codec.scan.NodeTable.ROOT;

import dev.lz78j.codec.LimitExceededException;

/**
 * Gives most places of a {@link Reference} a twig before a phrase starts there. A walk in a text
 * has to wait for the one before it. Walks from neighbouring places do not, so they go down a
 * {@link ByteTrie} abreast, and their cache misses overlap.
 */
final class Survey {
  private static final int ABREAST = 256;

  private final Reference reference;
  private final Twigs twigs;

  // Where each walk is.
  private final int[] nodes = new int[ABREAST];
  private final int[] depths = new int[ABREAST];

  /** The walks that go on. */
  private final int[] active = new int[ABREAST];

  /** The first place that has had no walk. */
  private int first;

  Survey(Reference reference, Twigs twigs) {
    this.reference = reference;
    this.twigs = twigs;
  }

  /** Covers the places up to this one, but for those whose walks could run off the reference. */
  void advanceTo(int place, ByteTrie trie) throws LimitExceededException {
    while (first <= place && first + ABREAST + Twigs.MAX_DEPTH <= reference.length()) {
      walk(trie.table());
      sprout(trie);
      first += ABREAST;
    }
  }

  /** Starts again, as the trie is cleared. */
  void clear() {
    first = 0;
  }

  private void walk(NodeTable table) {
    for (int walk = 0; walk < ABREAST; walk++) {
      nodes[walk] = ROOT;
      depths[walk] = 0;
      active[walk] = walk;
    }
    for (int depth = 0, count = ABREAST; count > 0 && depth <= Twigs.MAX_DEPTH; depth++) {
      count = stepDown(table, depth, count);
    }
  }

  /** Returns how many walks go on. */
  private int stepDown(NodeTable table, int depth, int count) {
    int left = 0;
    for (int i = 0; i < count; i++) {
      int walk = active[i];
      int child = table.child(nodes[walk], reference.byteAt(first + walk + depth));
      if (child != ABSENT) {
        nodes[walk] = child;
        depths[walk] = depth + 1;
        active[left++] = walk;
      }
    }
    return left;
  }

  private void sprout(ByteTrie trie) throws LimitExceededException {
    for (int walk = 0; walk < ABREAST; walk++) {
      trie.table().moveTo(nodes[walk]);
      twigs.sprout(trie, first + walk, depths[walk]);
    }
    trie.table().moveTo(ROOT);
  }
}

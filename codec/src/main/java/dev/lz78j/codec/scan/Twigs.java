package dev.lz78j.codec.scan;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.text.MemoryBudget;
import java.util.Arrays;

/**
 * The unbranched ends of a trie, kept out of its table and beside the text that they spell.
 *
 * <p>In a text that repeats, a phrase is mostly the last one that started at the same place of the
 * {@link Reference}, and one more byte. So each place can own a <em>twig</em>: a path that spells
 * the reference from there, hangs from a node of the {@link Trie}, its <em>foot</em>, and ends at
 * its <em>tip</em>, which at first is the foot itself. A phrase that only lengthens a twig takes
 * O(1) time and no random access. A walk from the root that enters a twig moves the nodes it passes
 * into the trie.
 *
 * <p>The label of a foot is its twig's place with the sign bit set.
 */
final class Twigs {
  static final int MAX_DEPTH = 255;
  private static final int FOOT = Integer.MIN_VALUE;

  /** Pages of 64 KiB pack well into the regions of the garbage collector. */
  private static final int PAGE_BITS = 14;

  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private final Reference reference;
  private final MemoryBudget memory;

  // For each place: the depth of its tip, or 0 if it has no twig, and the phrases at both ends.
  private byte[] depths = {};
  private int[] tips = {};
  private int[] feet = {};

  /** For each phrase on a twig, the one it extends. Only the pages that have any are there. */
  private int[][] parents = {};

  /** The phrases of one twig, by depth. */
  private int[] path = {};

  Twigs(Reference reference, MemoryBudget budget) {
    this.reference = reference;
    memory = budget.account("the dictionary");
  }

  /** Returns the phrase of a node with this label. */
  int phraseOf(int label) {
    return label >= 0 ? label : feet[label & ~FOOT];
  }

  /**
   * Returns whether the node with this label and depth has a twig that starts with {@code next}.
   */
  boolean goesOn(int label, int depth, byte next) {
    return label < 0 && reference.byteAt((label & ~FOOT) + depth) == next;
  }

  /**
   * Parses the reference from place {@code from} up to {@code to}, for as long as each phrase
   * lengthens a twig. Adds the phrases to {@code out}, and returns the place after the last one.
   *
   * @param first the number of the first phrase
   * @param wanted the most phrases to find
   */
  int lengthen(int from, int to, int first, int wanted, PhraseBatch out)
      throws LimitExceededException {
    coverReference();
    int[] page = pageOf(first);
    int end = first + Math.min(wanted, page.length - (first & PAGE_MASK));
    int place = from;
    for (int phrase = first; phrase < end && place < to && !out.isFull(); phrase++) {
      int depth = depths[place] & 0xff;
      if (depth == 0 || depth == MAX_DEPTH || depth >= to - place) {
        break;
      }
      int parent = tips[place];
      out.add(parent, reference.byteAt(place + depth), depth + 1);
      page[phrase & PAGE_MASK] = parent;
      tips[place] = phrase;
      depths[place] = (byte) (depth + 1);
      place += depth + 1;
    }
    return place;
  }

  /**
   * Starts an empty twig at the trie's finger, unless the node or the place has a twig. The node
   * spells {@code depth} bytes of the reference from there, and lacks the child for the next one.
   */
  void sprout(Trie trie, int place, int depth) throws LimitExceededException {
    coverReference();
    int label = trie.label();
    if (label > 0 && depth <= MAX_DEPTH && depths[place] == 0) {
      depths[place] = (byte) depth;
      tips[place] = label;
      feet[place] = label;
      trie.relabel(FOOT | place);
    }
  }

  /**
   * Goes on with a walk of the trie that has stopped at {@code text[from]}, at this depth. Moves
   * the finger, and returns the index of the first byte that is not matched, or {@code to}.
   */
  int descend(Trie trie, byte[] text, int from, int to, int depth) throws LimitExceededException {
    int label = trie.label();
    if (from == to || !goesOn(label, depth, text[from])) {
      return from;
    }
    int place = label & ~FOOT;
    int tipDepth = depths[place] & 0xff;
    path[tipDepth] = tips[place];
    for (int above = tipDepth - 1; above > depth; above--) {
      path[above] = parents[path[above + 1] >>> PAGE_BITS][path[above + 1] & PAGE_MASK];
    }
    trie.relabel(feet[place]);
    int at = from;
    int reached = depth;
    while (reached < tipDepth && at < to && goesOn(label, reached, text[at])) {
      trie.add(text[at++], path[++reached]);
    }
    if (reached == tipDepth) {
      depths[place] = 0;
    } else {
      feet[place] = path[reached];
      trie.relabel(label);
    }
    return at;
  }

  /** Removes all twigs, as the trie is cleared. */
  void clear() {
    Arrays.fill(depths, (byte) 0);
  }

  private void coverReference() throws LimitExceededException {
    if (depths.length < reference.length()) {
      tips = memory.grow(tips, reference.length());
      feet = memory.grow(feet, reference.length());
      depths = memory.grow(depths, reference.length());
      path = memory.grow(path, MAX_DEPTH + 1);
    }
  }

  private int[] pageOf(int phrase) throws LimitExceededException {
    int page = phrase >>> PAGE_BITS;
    if (page >= parents.length) {
      parents = Arrays.copyOf(parents, 2 * page + 1);
    }
    if (parents[page] == null) {
      parents[page] = memory.ints(PAGE_MASK + 1);
    }
    return parents[page];
  }
}

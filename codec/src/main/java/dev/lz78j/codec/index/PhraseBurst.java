package dev.lz78j.codec.index;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.text.RopeCursor;

/**
 * Finds many LZ78 phrases in a row so that their cache misses overlap, which makes them several
 * times cheaper than one by one. It follows the lengths of the phrases, and only then fetches their
 * parents and last bytes, all at once.
 */
final class PhraseBurst {
  static final int MAX_PHRASES = 128;

  private final Kernel kernel;
  private final SuperimposedTrie trie;
  private final RopeCursor cursor;

  // For each phrase: the path whose tip it moves, its length, and the offset of its last byte.
  private final int[] paths = new int[MAX_PHRASES];
  private final int[] lengths = new int[MAX_PHRASES];
  private final int[] lastOffsets = new int[MAX_PHRASES];

  private final int[] toOpen = new int[MAX_PHRASES];
  private long position;
  private int proposed;

  /** Java has no prefetch instruction. A load serves, if its result goes somewhere. */
  @SuppressWarnings("UnusedVariable")
  private int loaded;

  PhraseBurst(Kernel kernel, SuperimposedTrie trie, RopeCursor cursor) {
    this.kernel = kernel;
    this.trie = trie;
    this.cursor = cursor;
  }

  /**
   * Adds phrases from {@code start} on to the trie and to {@code out}, and returns where the text
   * goes on. It stops before a phrase that is longer than q or close to the end of the text.
   *
   * @param first the number of the first phrase
   * @param wanted the most phrases to find
   */
  long find(long start, int first, int wanted, PhraseBatch out) throws LimitExceededException {
    position = start;
    int count = followLengths(Math.min(wanted, MAX_PHRASES), false);
    loadRecords(count);
    name(count, first, out);
    return position;
  }

  /**
   * Finds phrases as {@link #find} does, none of which extends another, and leaves it to {@link
   * #keep} how many of them are added.
   */
  void propose(long start, int wanted, PhraseBatch out) throws LimitExceededException {
    position = start;
    proposed = followLengths(Math.min(wanted, MAX_PHRASES), true);
    loadRecords(proposed);
    for (int i = 0; i < proposed; i++) {
      out.add(trie.tipPhrase(paths[i]), kernel.bytes[lastOffsets[i]], lengths[i]);
    }
  }

  /** Adds the first {@code count} of the proposed phrases, from number {@code first} on. */
  void keep(int count, int first) {
    for (int i = count; i < proposed; i++) {
      trie.withdraw(paths[i]);
    }

    for (int i = 0; i < count; i++) {
      trie.name(paths[i], lengths[i], first + i);
    }
  }

  private int followLengths(int wanted, boolean onePerPath) throws LimitExceededException {
    int q = kernel.q;
    long stop = kernel.textLength() - q - 1;
    long at = position;
    int count = 0;
    for (; count < wanted && at < stop; count++) {
      int offset = cursor.moveTo(at);
      int path = trie.nearestMarkedAncestor(offset);
      int depth = path == SuffixTree.NONE ? q : trie.tipDepth(path);
      if (depth == q || (onePerPath && !trie.isNamed(path))) {
        break;
      }
      trie.deepen(path);
      paths[count] = path;
      lengths[count] = depth + 1;
      lastOffsets[count] = offset + depth;
      at += depth + 1;
    }
    position = at;
    return count;
  }

  private void loadRecords(int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      toOpen[i] = trie.childToOpen(paths[i], lengths[i]);
      sum += kernel.bytes[lastOffsets[i]];
    }
    for (int i = 0; i < count; i++) {
      sum += trie.touch(toOpen[i]);
    }
    loaded = sum;
  }

  private void name(int count, int first, PhraseBatch out) {
    for (int i = 0; i < count; i++) {
      out.add(trie.tipPhrase(paths[i]), kernel.bytes[lastOffsets[i]], lengths[i]);
      trie.name(paths[i], lengths[i], first + i);
    }
  }
}

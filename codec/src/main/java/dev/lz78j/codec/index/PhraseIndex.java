package dev.lz78j.codec.index;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.RopeCursor;
import dev.lz78j.codec.trie.ChunkTrie;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The dictionary of the index engine for one q. It finds the longest phrase at a position of the
 * text without reading it: position to kernel offset, offset to leaf, leaf to marked ancestor.
 *
 * <p>The few phrases that are longer than q continue in a side trie, at O(length / 8) each.
 */
final class PhraseIndex {
  private final Kernel kernel;
  private final long end;
  private final RopeCursor cursor;
  private final SuperimposedTrie trie;
  private final ChunkTrie sideTrie;
  private final PhraseBurst burst;
  private long sideSteps;

  // The last match.
  private int path;
  private int length;
  private int phrase;
  private int nextOffset;

  /**
   * Indexes a kernel that is not empty, with the dictionary at {@code checkpoint}. No match covers
   * the last {@code reserved} bytes.
   */
  PhraseIndex(
      Kernel kernel,
      int reserved,
      @Nullable SuffixTree begun,
      Checkpoint checkpoint,
      MemoryBudget memory)
      throws IOException {
    this.kernel = kernel;
    end = kernel.textLength() - reserved;
    cursor = new RopeCursor(kernel.positionMap);
    sideTrie = new ChunkTrie(Integer.MAX_VALUE, memory);
    boolean isEmpty = checkpoint.dictionary().size() == 0;
    SuffixTree tree = SuffixTree.of(kernel, kernel.size() - reserved, begun, memory);
    if (isEmpty) {
      tree.dropBranches();
    }
    trie = new SuperimposedTrie(tree, kernel.q, memory);
    if (!isEmpty) {
      DictionaryLoader.load(checkpoint, tree, trie, sideTrie, kernel.q, memory);
      tree.dropBranches();
    }
    burst = new PhraseBurst(kernel, trie, cursor);
  }

  /** Finds and adds some LZ78 phrases, as {@link PhraseBurst#find} does. */
  long addMany(long position, int first, int wanted, PhraseBatch out)
      throws LimitExceededException {
    return burst.find(position, first, wanted, out);
  }

  /** Finds some LZ78 phrases, as {@link PhraseBurst#propose} does. */
  void propose(long position, int wanted, PhraseBatch out) throws LimitExceededException {
    burst.propose(position, wanted, out);
  }

  /** Adds some of those, as {@link PhraseBurst#keep} does. */
  void keep(int count, int first) {
    burst.keep(count, first);
  }

  /** Lets the next match start at any position. */
  void rewind() {
    cursor.rewind();
  }

  /** Returns the length of the longest phrase at {@code position}, which is past the last match. */
  int match(long position) throws LimitExceededException {
    int offset = cursor.moveTo(position);
    path = trie.nearestMarkedAncestor(offset);
    phrase = trie.tipPhrase(path);
    length = trie.tipDepth(path);
    nextOffset = offset + length;
    if (length == kernel.q) {
      matchInSideTrie(position, end);
    }
    return length;
  }

  /**
   * After a match at {@code position} that stopped before the text's last byte, returns whether a
   * phrase of this kernel covers that byte too. It looks at every open path, so it is for one use.
   */
  boolean hasRest(long position) throws LimitExceededException {
    int rest = length + 1;
    if (rest <= kernel.q) {
      return trie.isMarked(kernel.bytes, kernel.size() - rest, rest);
    }
    rewind();
    path = trie.nearestMarkedAncestor(cursor.moveTo(position));
    phrase = trie.tipPhrase(path);
    length = kernel.q;
    matchInSideTrie(position, kernel.textLength());
    return length == rest;
  }

  private void matchInSideTrie(long position, long limit) throws LimitExceededException {
    sideTrie.moveBelow(phrase);
    int matched = kernel.q;
    while (matched == kernel.q && position + length < kernel.textLength()) {
      int offset = cursor.moveTo(position + length);
      int span = (int) Math.min(kernel.q, limit - position - length);
      nextOffset = sideTrie.descend(kernel.bytes, offset, offset + span);
      matched = nextOffset - offset;
      length += matched;
    }
    phrase = sideTrie.label();
    sideSteps += IndexEngine.SIDE_STEPS_PER_PHRASE + (length - kernel.q) / ChunkTrie.CHUNK;
  }

  /** Returns the phrase that the last match found. */
  int phrase() {
    return phrase;
  }

  /** Returns the byte that follows the last match. */
  byte nextByte() {
    return kernel.bytes[nextOffset];
  }

  /** Adds the last match and its next byte as {@code newPhrase}. The match did not hit the end. */
  void add(int newPhrase) throws LimitExceededException {
    if (length < kernel.q) {
      trie.extend(path, newPhrase);
    } else {
      sideTrie.add(nextByte(), newPhrase);
    }
  }

  /** Removes all phrases but the empty one. */
  void clear() {
    trie.clear();
    sideTrie.clear();
  }

  /** Returns the work that a larger q would have saved, in steps of the side trie. */
  long sideSteps() {
    return sideSteps;
  }
}

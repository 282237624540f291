package dev.lz78j.codec.index;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.LzwCodes;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.trie.ChunkTrie;
import java.io.IOException;

/**
 * Superimposes a dictionary that other text has made on a suffix tree, in O(1) time an entry. An
 * entry that the tree lacks is left out, with all that extend it: it cannot match in this text.
 */
final class DictionaryLoader {
  private static final int ABSENT = -1;
  private static final int BYTES = 256;

  private final SuffixTree tree;
  private final SuperimposedTrie trie;
  private final int q;

  // For each phrase, the path that owns its node and its length, or ABSENT.
  private final int[] paths;
  private final int[] depths;

  private DictionaryLoader(
      SuffixTree tree, SuperimposedTrie trie, int q, long phrases, MemoryBudget memory)
      throws LimitExceededException {
    this.tree = tree;
    this.trie = trie;
    this.q = q;
    paths = memory.ints(phrases);
    depths = memory.ints(phrases);
  }

  /** Adds the entries at {@code checkpoint} to two tries that are empty. */
  static void load(
      Checkpoint checkpoint,
      SuffixTree tree,
      SuperimposedTrie trie,
      ChunkTrie sideTrie,
      int q,
      MemoryBudget budget)
      throws IOException {
    Dictionary entries = checkpoint.dictionary();
    boolean isLzw = checkpoint.scheme() instanceof Scheme.Lzw;
    int first = isLzw ? LzwCodes.FIRST : 1;
    try (MemoryBudget memory = budget.account("the dictionary")) {
      DictionaryLoader loader =
          new DictionaryLoader(tree, trie, q, (long) first + entries.size(), memory);
      for (int code = 0; isLzw && code < BYTES; code++) {
        loader.add(code, SuffixTree.ROOT, 0, (byte) code);
      }
      int[] depths = loader.depths;
      for (int i = 0; i < entries.size(); i++) {
        Interrupts.check(i);
        int parent = entries.parent(i);
        loader.add(first + i, loader.paths[parent], depths[parent], entries.lastByte(i));
      }
      sideTrie.loadBelow(entries, first, phrase -> depths[phrase] - q);
    }
  }

  private void add(int phrase, int parentPath, int parentDepth, byte lastByte) {
    if (parentDepth == ABSENT || parentDepth >= q) {
      depths[phrase] = parentDepth == ABSENT ? ABSENT : parentDepth + 1;
      return;
    }
    int path = tree.child(parentPath, parentDepth, lastByte);
    paths[phrase] = path;
    depths[phrase] = path == SuffixTree.NONE ? ABSENT : parentDepth + 1;
    if (path != SuffixTree.NONE) {
      trie.extend(path, phrase);
    }
  }
}

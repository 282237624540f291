package dev.lz78j.codec.trie;

import dev.lz78j.codec.LimitExceededException;

/** An LZ78 trie with a finger that marks the end of a walk. A node's label is its phrase. */
public sealed interface Trie permits ByteTrie, ChunkTrie, LeanTrie {
  /** Puts the finger on the empty phrase. */
  void moveToRoot();

  /**
   * Walks down along {@code text[from, to)}, and returns the index of the first byte that is not
   * matched. If that is {@code to}, the walk can go on with more text, from {@link #tailLength}
   * bytes before it.
   */
  int descend(byte[] text, int from, int to);

  /** Returns how many matched bytes a walk that goes on has to see again. */
  int tailLength();

  /** Returns the label at the finger. */
  int label();

  /** Gives the node at the finger a new child, and moves the finger there. */
  void add(byte next, int label) throws LimitExceededException;

  /** Removes all phrases but the empty one. */
  void clear();
}

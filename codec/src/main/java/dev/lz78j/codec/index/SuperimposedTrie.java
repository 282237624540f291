package dev.lz78j.codec.index;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.text.MemoryBudget;

/**
 * The LZ78 trie as marks on a {@link SuffixTree}, with the paper's nearest marked ancestor query.
 *
 * <p>The marked nodes are closed towards the root, so on each path they are a prefix, and only the
 * deepest one, the path's <em>tip</em>, can get a child on that path. A path is <em>open</em> once
 * the node it forks from is marked; that node is its first tip. The nearest marked ancestor of a
 * leaf is then the tip of the first open path above it, and a new phrase moves that tip down by
 * one. The query takes O(log q) steps, usually one or two; marking takes O(1), amortized.
 */
final class SuperimposedTrie {
  // The record of a path, 16 bytes. Two fields mean one thing while it is closed, one when open.
  private static final int TIP_PHRASE = 0;
  private static final int NOT_PARENT = 0;
  private static final int TIP_DEPTH = 1;
  private static final int NEXT_SIBLING = 1;

  /** The closed children of a path are a list, by fork depth. This is its head. */
  private static final int NEXT_CHILD = 2;

  private static final int NEXT_FORK = 3;
  private static final int FIELDS = 4;

  /** The end of a list of children. The root's path is nobody's child. */
  private static final int NONE = SuffixTree.ROOT;

  private final SuffixTree tree;
  private final int[] records;

  /** The open paths in the order they were opened, so that clearing costs no more than they did. */
  private final int[] opened;

  private int openedCount;

  /** Marks only the root, as phrase 0. */
  SuperimposedTrie(SuffixTree tree, int q, MemoryBudget memory) throws LimitExceededException {
    this.tree = tree;
    records = memory.ints((long) FIELDS * tree.pathCount());
    opened = memory.ints(tree.pathCount());
    // Pretend that all paths were opened in the order of their forks; clearing links them.
    int[] next = memory.ints(q + 1L);
    for (int path = 1; path < tree.pathCount(); path++) {
      next[tree.fork(path) + 1]++;
    }
    for (int depth = 1; depth <= q; depth++) {
      next[depth] += next[depth - 1];
    }
    for (int path = 1; path < tree.pathCount(); path++) {
      opened[next[tree.fork(path)]++] = path;
    }
    openedCount = tree.pathCount() - 1;
    clear();
  }

  /** Returns the path whose tip is the nearest marked ancestor of the leaf of a start. */
  int nearestMarkedAncestor(int offset) throws LimitExceededException {
    int path = tree.leaf(offset);
    for (int steps = 0; isClosed(path); steps++) {
      boolean jumpFits = steps >= SuffixTree.SHORT_CLIMB && isClosed(tree.jump(path));
      path = jumpFits ? tree.jump(path) : ~records[FIELDS * path + NOT_PARENT];
    }
    return path;
  }

  int tipPhrase(int path) {
    return records[FIELDS * path + TIP_PHRASE];
  }

  int tipDepth(int path) {
    return records[FIELDS * path + TIP_DEPTH];
  }

  /** Marks the node below the tip of an open path as {@code phrase}. */
  void extend(int path, int phrase) {
    moveTip(path, phrase, tipDepth(path) + 1);
  }

  /** Unmarks all but the root. */
  void clear() {
    while (openedCount > 0) {
      int path = opened[--openedCount];
      int parent = tree.parent(path);
      records[FIELDS * path + NOT_PARENT] = ~parent;
      records[FIELDS * path + NEXT_SIBLING] = records[FIELDS * parent + NEXT_CHILD];
      records[FIELDS * parent + NEXT_CHILD] = path;
      records[FIELDS * parent + NEXT_FORK] = tree.fork(path);
    }
    moveTip(SuffixTree.ROOT, 0, 0);
  }

  private void moveTip(int path, int phrase, int depth) {
    int record = FIELDS * path;
    records[record + TIP_PHRASE] = phrase;
    records[record + TIP_DEPTH] = depth;
    if (records[record + NEXT_FORK] == depth) {
      openChildren(record, phrase, depth);
    }
  }

  private void openChildren(int record, int phrase, int depth) {
    int child = records[record + NEXT_CHILD];
    while (child != NONE && tree.fork(child) == depth) {
      int sibling = records[FIELDS * child + NEXT_SIBLING];
      records[FIELDS * child + TIP_PHRASE] = phrase;
      records[FIELDS * child + TIP_DEPTH] = depth;
      opened[openedCount++] = child;
      child = sibling;
    }
    records[record + NEXT_CHILD] = child;
    records[record + NEXT_FORK] = tree.fork(child);
  }

  private boolean isClosed(int path) {
    return records[FIELDS * path + NOT_PARENT] < 0;
  }
}

package dev.lz78j.codec.index;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.Arrays;

/**
 * The LZ78 trie as marks on a {@link SuffixTree}, with the paper's nearest marked ancestor query.
 *
 * <p>The marked nodes are closed towards the root, so on each path they are a prefix, and only the
 * deepest one, the path's <em>tip</em>, can get a child on that path. A path is <em>open</em> once
 * the node it forks from is marked; that node is its first tip. The nearest marked ancestor of a
 * leaf is then the tip of the first open path above it, and a new phrase moves that tip down by
 * one. The query takes O(log q) steps, usually one or two; marking takes O(1), amortized.
 *
 * <p>Where the next phrase starts depends on the depth of a tip alone. So the depths are an array
 * of single bytes, which a walk along the text reads almost in order, and marking has two halves:
 * {@link #deepen}, which the next query waits for, and {@link #name}, which can be done for many
 * phrases at once.
 */
final class SuperimposedTrie {
  // The record of a path. Its closed children are a list, by fork depth.
  private static final int FIRST_CHILD = 0;
  private static final int FIRST_FORK = 1;
  private static final int NEXT_SIBLING = 2;

  /** While the path is closed, this field holds the fork depth of its next sibling. */
  private static final int TIP_PHRASE = 3;

  private static final int NEXT_FORK = TIP_PHRASE;
  private static final int FIELDS = 4;

  /** The end of a list of children. The root's path is nobody's child. */
  private static final int NONE = SuffixTree.ROOT;

  // What the byte of a path holds, if not the depth of its tip.
  private static final int DEEP = 126;
  private static final int CLOSED = 127;

  /** Is added to the byte of a path whose tip has no name yet, which makes it negative. */
  private static final int UNNAMED = 128;

  private static final int CLOSED_AT_ONCE = 128;

  private final SuffixTree tree;

  private final byte[] depths;

  /** The depths that a byte cannot hold. */
  private final int[] deep;

  private final int[] records;

  /** The open paths in the order they were opened, so that clearing costs no more than they did. */
  private final int[] opened;

  private int openedCount;

  /** Keeps the loads that only serve as prefetches from being compiled away. */
  @SuppressWarnings("UnusedVariable")
  private int loaded;

  /** Marks only the root, as phrase 0. */
  SuperimposedTrie(SuffixTree tree, int q, MemoryBudget memory) throws LimitExceededException {
    this.tree = tree;
    depths = memory.bytes(tree.pathCount());
    deep = memory.ints(q < DEEP ? 0 : tree.pathCount());
    records = memory.ints((long) FIELDS * tree.pathCount());
    opened = memory.ints(tree.pathCount());
    // Neighbouring paths have neighbouring parents, so in their own order both passes are cached.
    for (int path = 1; path < tree.pathCount(); path++) {
      close(path);
    }
    long[] children = {};
    for (int path = 0; path < tree.pathCount(); path++) {
      children = sortChildren(path, children, memory);
    }
    clear();
  }

  /** Orders the list of a path by fork depth. Returns {@code scratch}, or a longer one. */
  private long[] sortChildren(int path, long[] scratch, MemoryBudget memory)
      throws LimitExceededException {
    int record = FIELDS * path;
    long[] children = scratch;
    int count = 0;
    boolean isSorted = true;
    int fork = records[record + FIRST_FORK];
    for (int child = records[record + FIRST_CHILD]; child != NONE; count++) {
      children = count < children.length ? children : memory.grow(children, count + 1L);
      children[count] = (long) fork << Integer.SIZE | child;
      int nextFork = records[FIELDS * child + NEXT_FORK];
      child = records[FIELDS * child + NEXT_SIBLING];
      isSorted &= child == NONE || fork <= nextFork;
      fork = nextFork;
    }
    if (!isSorted) {
      Arrays.sort(children, 0, count);
      records[record + FIRST_CHILD] = NONE;
      records[record + FIRST_FORK] = 0;
      while (count > 0) {
        link((int) children[--count], record, (int) (children[count] >>> Integer.SIZE));
      }
    }
    return children;
  }

  /**
   * Returns the path whose tip is the nearest marked ancestor of the leaf of a start. Returns
   * {@link SuffixTree#NONE} if that depends on a tip which has not been named.
   */
  int nearestMarkedAncestor(int offset) throws LimitExceededException {
    int path = tree.leaf(offset);
    return isClosed(path) ? climb(path) : path;
  }

  private int climb(int closed) throws LimitExceededException {
    int path = tree.parent(closed);
    for (int steps = 1; isClosed(path); steps++) {
      boolean jumpFits = steps >= SuffixTree.SHORT_CLIMB && isClosed(tree.jump(path));
      path = jumpFits ? tree.jump(path) : tree.parent(path);
    }
    // Naming that tip may open the path from which the climb came.
    return isNamed(path) ? path : SuffixTree.NONE;
  }

  int tipPhrase(int path) {
    return records[FIELDS * path + TIP_PHRASE];
  }

  int tipDepth(int path) {
    int depth = depths[path] & (UNNAMED - 1);
    return depth < DEEP ? depth : deep[path];
  }

  /** Returns whether some bytes of the {@code kernel} are a marked node, in O(open paths) steps. */
  boolean isMarked(byte[] kernel, int offset, int length) {
    for (int i = -1; i < openedCount; i++) {
      int path = i < 0 ? SuffixTree.ROOT : opened[i];
      if (tipDepth(path) >= length && tree.fork(path) < length) {
        int label = tree.label(path);
        if (Arrays.equals(kernel, label, label + length, kernel, offset, offset + length)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Marks the node below the tip of an open path as {@code phrase}. */
  void extend(int path, int phrase) {
    name(path, tipDepth(path) + 1, phrase);
  }

  /** Moves the tip of an open path down by one node, which must be named later. */
  void deepen(int path) {
    setDepth(path, tipDepth(path) + 1, UNNAMED);
  }

  /** Undoes the one {@link #deepen} of a path since its tip was named. */
  void withdraw(int path) {
    setDepth(path, tipDepth(path) - 1, 0);
  }

  boolean isNamed(int path) {
    return depths[path] >= 0;
  }

  /** Gives the node of a path at {@code depth} its phrase. Nodes are named from the top down. */
  void name(int path, int depth, int phrase) {
    int record = FIELDS * path;
    setDepth(path, depth, 0);
    records[record + TIP_PHRASE] = phrase;
    if (records[record + FIRST_FORK] == depth) {
      openChildren(record, phrase, depth);
    }
  }

  /** Returns the child that naming the node of a path at {@code depth} opens first, if any. */
  int childToOpen(int path, int depth) {
    int record = FIELDS * path;
    // All ones if there is one. A branch here would wait for the load.
    int opens = ((records[record + FIRST_FORK] ^ depth) - 1) >> 31;
    return records[record + FIRST_CHILD] & opens;
  }

  /** Loads what opening a path will need. The result has no meaning. */
  int touch(int path) {
    return depths[path] + records[FIELDS * path + NEXT_SIBLING];
  }

  /** Unmarks all but the root. */
  void clear() {
    while (openedCount > 0) {
      closeDownTo(Math.max(0, openedCount - CLOSED_AT_ONCE));
    }
    name(SuffixTree.ROOT, 0, 0);
  }

  /**
   * The paths and their parents are scattered, so they are loaded first, for the misses to overlap.
   */
  private void closeDownTo(int count) {
    int sum = 0;
    for (int i = count; i < openedCount; i++) {
      sum += touch(opened[i]) + tree.parent(opened[i]);
    }
    for (int i = count; i < openedCount; i++) {
      sum += records[FIELDS * tree.parent(opened[i]) + FIRST_CHILD];
    }
    loaded = sum;
    while (openedCount > count) {
      close(opened[--openedCount]);
    }
  }

  private void close(int path) {
    depths[path] = CLOSED;
    link(path, FIELDS * tree.parent(path), tree.fork(path));
  }

  /** Puts a path at the front of the list in its parent's {@code record}. */
  private void link(int path, int record, int fork) {
    records[FIELDS * path + NEXT_SIBLING] = records[record + FIRST_CHILD];
    records[FIELDS * path + NEXT_FORK] = records[record + FIRST_FORK];
    records[record + FIRST_CHILD] = path;
    records[record + FIRST_FORK] = fork;
  }

  private void openChildren(int record, int phrase, int depth) {
    int child = records[record + FIRST_CHILD];
    int fork = depth;
    while (child != NONE && fork == depth) {
      fork = records[FIELDS * child + NEXT_FORK];
      records[FIELDS * child + TIP_PHRASE] = phrase;
      setDepth(child, depth, 0);
      opened[openedCount++] = child;
      child = records[FIELDS * child + NEXT_SIBLING];
    }
    records[record + FIRST_CHILD] = child;
    records[record + FIRST_FORK] = fork;
  }

  private void setDepth(int path, int depth, int flag) {
    depths[path] = (byte) (Math.min(depth, DEEP) | flag);
    if (depth >= DEEP) {
      deep[path] = depth;
    }
  }

  private boolean isClosed(int path) {
    return depths[path] == CLOSED;
  }
}

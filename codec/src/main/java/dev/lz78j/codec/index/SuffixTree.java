package dev.lz78j.codec.index;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.Arrays;

/**
 * The generalized suffix tree of a kernel's pieces, cut off at depth q.
 *
 * <p>It is stored as one <em>path</em> for each leaf. Suffixes are inserted from left to right, as
 * McCreight does, and the path of a suffix is what its insertion adds: it leaves its
 * <em>parent</em> path at a <em>fork</em> depth, and owns the nodes below. Equal q-grams share a
 * path. Neighbouring offsets get neighbouring paths, so a walk along the text stays in the cache,
 * which it would not in the order of a suffix array.
 *
 * <p>A suffix that meets the {@code end} before depth q has a path of its own that stops there.
 */
final class SuffixTree {
  /** The path of the first suffix. It owns the root, so its fork depth is -1. */
  static final int ROOT = 0;

  private static final int PARENT = 0;
  private static final int FORK = 1;
  private static final int LABEL = 2;
  private static final int FIELDS = 3;

  /** No path. */
  static final int NONE = -1;

  /** A climb takes so many single steps before it is worth building jumps. */
  static final int SHORT_CLIMB = 24;

  private static final int BLOCK_BITS = 5;
  private static final int BLOCK = 1 << BLOCK_BITS;

  private final byte[] bytes;
  private final int q;
  private final int end;
  private final MemoryBudget memory;
  private final BranchTable branches;

  /** For each start, the path that leads to its leaf. */
  private final int[] leaves;

  /** For each path its parent, its fork depth, and the offset of the suffix that made it. */
  private final int[] paths;

  /**
   * For each block of starts whose paths are consecutive, the first of those, and else {@link
   * #NONE}. Unlike the leaves, these stay in the cache.
   */
  private final int[] blocks;

  private int pathCount;

  /** For each path an ancestor and the number of all its ancestors, for paths below jumpCount. */
  private int[] jumps = {};

  private int jumpCount;

  /**
   * Builds the tree of a kernel that is not empty. No suffix reads at or past {@code end}.
   *
   * @param branches an empty table, which {@link #child} needs for as long as it is used
   */
  SuffixTree(Kernel kernel, int end, BranchTable branches, MemoryBudget memory) throws IOException {
    this.end = end;
    this.branches = branches;
    this.memory = memory;
    bytes = kernel.bytes;
    q = kernel.q;
    leaves = memory.ints(kernel.size() + 1L);
    Arrays.fill(leaves, NONE);
    paths = memory.ints((long) FIELDS * kernel.startCount());
    leaves[0] = addPath(ROOT, -1, 0);
    int from = 1;
    for (int pieceEnd : kernel.pieceEnds) {
      Interrupts.check();
      insert(from, pieceEnd == kernel.size() ? pieceEnd : pieceEnd - q + 1);
      from = pieceEnd;
    }
    blocks = memory.ints(leaves.length / BLOCK + 1);
    Arrays.setAll(blocks, this::firstIfConsecutive);
  }

  private int firstIfConsecutive(int block) {
    int from = block * BLOCK;
    if (from + BLOCK > leaves.length) {
      return NONE;
    }
    int differences = 0;
    for (int i = 0; i < BLOCK; i++) {
      differences |= leaves[from + i] - leaves[from] - i;
    }
    return differences == 0 ? leaves[from] : NONE;
  }

  int pathCount() {
    return pathCount;
  }

  /** Returns the path that ends in the leaf of a start. */
  int leaf(int offset) {
    int first = blocks[offset >>> BLOCK_BITS];
    return first == NONE ? leaves[offset] : first + (offset & (BLOCK - 1));
  }

  int parent(int path) {
    return paths[FIELDS * path + PARENT];
  }

  /** Returns the depth of the node at which a path leaves its parent. */
  int fork(int path) {
    return paths[FIELDS * path + FORK];
  }

  /**
   * Returns an ancestor of a path, such that jumping where it does not overshoot and else stepping
   * to the parent reaches any ancestor in O(log q) moves: Myers's skew-binary jump pointers.
   */
  int jump(int path) throws LimitExceededException {
    jumps = memory.grow(jumps, 2L * path + 2);
    for (jumpCount = Math.max(jumpCount, 1); jumpCount <= path; jumpCount++) {
      int parent = parent(jumpCount);
      int once = jumps[2 * parent];
      int twice = jumps[2 * once];
      boolean equalSpans = level(parent) - level(once) == level(once) - level(twice);
      jumps[2 * jumpCount] = equalSpans ? twice : parent;
      jumps[2 * jumpCount + 1] = level(parent) + 1;
    }
    return jumps[2 * path];
  }

  private int level(int path) {
    return jumps[2 * path + 1];
  }

  /**
   * Returns the path that owns the child for {@code next} of a node above depth q, or {@link
   * #NONE}. The node is the one that {@code path} owns at {@code depth}.
   */
  int child(int path, int depth, byte next) {
    int offset = label(path) + depth;
    return offset < end && bytes[offset] == next ? path : branch(path, depth, next);
  }

  private int branch(int path, int depth, byte next) {
    int child = branches.first(label(path), depth, next);
    for (; child != BranchTable.NONE; child = branches.next()) {
      if (parent(child) == path && fork(child) == depth && bytes[label(child) + depth] == next) {
        return child;
      }
    }
    return NONE;
  }

  private void insert(int from, int to) throws IOException {
    // The first depth bytes of the suffix at offset are known to lead to a node that path owns.
    int path = ROOT;
    int depth = 0;
    for (int offset = from; offset < to; offset++) {
      Interrupts.check(offset);
      int limit = Math.min(q, end - offset);
      while (true) {
        depth = match(label(path), offset, depth, limit);
        if (depth == limit) {
          leaves[offset] = depth == q ? path : addPath(path, depth, offset);
          break;
        }
        int child = branch(path, depth, bytes[offset + depth]);
        if (child == NONE) {
          leaves[offset] = addPath(path, depth, offset);
          branches.add(leaves[offset]);
          break;
        }
        path = child;
        depth++;
      }
      // The suffix link: what matched, less its first byte, begins the next suffix of the label.
      int shifted = leaves[label(path) + 1];
      depth = shifted == NONE ? 0 : Math.max(0, depth - 1);
      path = depth == 0 ? ROOT : owner(shifted, depth);
    }
  }

  /** Returns the path that owns the node at {@code depth} above the leaf of {@code path}. */
  private int owner(int path, int depth) throws LimitExceededException {
    int owner = path;
    for (int steps = 0; fork(owner) >= depth; steps++) {
      boolean jumpFits = steps >= SHORT_CLIMB && fork(jump(owner)) >= depth;
      owner = jumpFits ? jump(owner) : parent(owner);
    }
    return owner;
  }

  /** Returns how far two suffixes agree, given that they do for {@code known} bytes. */
  private int match(int a, int b, int known, int limit) {
    for (int length = known; length < limit; length += Long.BYTES) {
      long diff = LittleEndian.getLong(bytes, a + length) ^ LittleEndian.getLong(bytes, b + length);
      if (diff != 0) {
        return Math.min(limit, length + (Long.numberOfTrailingZeros(diff) >>> 3));
      }
    }
    return limit;
  }

  int label(int path) {
    return paths[FIELDS * path + LABEL];
  }

  private int addPath(int parent, int fork, int label) {
    paths[FIELDS * pathCount + PARENT] = parent;
    paths[FIELDS * pathCount + FORK] = fork;
    paths[FIELDS * pathCount + LABEL] = label;
    return pathCount++;
  }
}

package dev.lz78j.codec.index;

import static java.util.Objects.requireNonNull;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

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
 *
 * <p>The pieces of a kernel, but for the last, stay the same when its text grows. So a tree can be
 * {@linkplain #begin begun} while the text is still being read.
 */
public final class SuffixTree {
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

  /** Arrays are made for the expected text only if that is so close. Otherwise they grow later. */
  private static final double NEAR_GROWTH = 1.4;

  private final int q;
  private MemoryBudget memory;
  private @Nullable BranchTable branches;
  private byte[] bytes = {};
  private int end;

  /** The number of pieces whose suffixes are in the tree. */
  private int pieceCount;

  /** For each start, the path that leads to its leaf. */
  private int[] leaves = {};

  /** For each path its parent, its fork depth, and the offset of the suffix that made it. */
  private int[] paths = {};

  /**
   * For each block of starts whose paths are consecutive, the first of those, and else {@link
   * #NONE}. Unlike the leaves, these stay in the cache.
   */
  private int[] blocks = {};

  private int pathCount;

  /** For each path an ancestor and the number of all its ancestors, for paths below jumpCount. */
  private int[] jumps = {};

  private int jumpCount;

  private SuffixTree(int q, long expectedStarts, MemoryBudget memory)
      throws LimitExceededException {
    this.q = q;
    this.memory = memory;
    branches = new BranchTable(expectedStarts, memory);
  }

  /** Begins the tree of a kernel that is expected to become {@code growth} times as large. */
  public static SuffixTree begin(Kernel kernel, double growth, MemoryBudget memory)
      throws IOException {
    SuffixTree tree = new SuffixTree(kernel.q, (long) (growth * kernel.startCount()), memory);
    tree.makeRoom(kernel, growth < NEAR_GROWTH ? growth : 1);
    tree.insertPieces(kernel, kernel.pieceEnds.length - 1, kernel.size());
    return tree;
  }

  /**
   * Builds the tree of a kernel that is not empty. No suffix reads at or past {@code end}.
   *
   * @param begun the tree of the beginning of the same text, if there is one, which is used up
   */
  static SuffixTree of(Kernel kernel, int end, @Nullable SuffixTree begun, MemoryBudget memory)
      throws IOException {
    SuffixTree tree;
    if (begun != null && begun.q == kernel.q && begun.branches().holds(kernel.startCount())) {
      tree = begun;
      tree.memory = memory;
      long ints = (long) tree.leaves.length + tree.paths.length;
      memory.reserve(Integer.BYTES * ints + tree.branches().footprint());
    } else {
      tree = new SuffixTree(kernel.q, kernel.startCount(), memory);
    }
    tree.makeRoom(kernel, 1);
    tree.insertPieces(kernel, kernel.pieceEnds.length, end);
    tree.blocks = memory.ints(kernel.size() / BLOCK + 1);
    Arrays.setAll(tree.blocks, tree::firstIfConsecutive);
    return tree;
  }

  /** Gives back the memory that only {@link #child} needs. */
  void dropBranches() {
    memory.release(branches().footprint());
    branches = null;
  }

  private BranchTable branches() {
    return requireNonNull(branches);
  }

  private void makeRoom(Kernel kernel, double factor) throws LimitExceededException {
    int known = leaves.length;
    leaves = lengthen(leaves, (long) (factor * kernel.size()) + 1);
    Arrays.fill(leaves, known, leaves.length, NONE);
    paths = lengthen(paths, FIELDS * (long) (factor * kernel.startCount()));
  }

  private int[] lengthen(int[] array, long length) throws LimitExceededException {
    if (length <= array.length) {
      return array;
    }
    int[] longer = memory.ints(length);
    System.arraycopy(array, 0, longer, 0, array.length);
    memory.release((long) Integer.BYTES * array.length);
    return longer;
  }

  private void insertPieces(Kernel kernel, int count, int limit) throws IOException {
    bytes = kernel.bytes;
    end = limit;
    if (pathCount == 0) {
      leaves[0] = addPath(ROOT, -1, 0);
    }
    for (; pieceCount < count; pieceCount++) {
      Interrupts.check();
      int pieceEnd = kernel.pieceEnds[pieceCount];
      int from = pieceCount == 0 ? 1 : kernel.pieceEnds[pieceCount - 1];
      insert(from, pieceEnd == kernel.size() ? pieceEnd : pieceEnd - q + 1);
    }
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
    BranchTable table = branches();
    int child = table.first(label(path), depth, next);
    for (; child != BranchTable.NONE; child = table.next()) {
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
          branches().add(leaves[offset]);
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

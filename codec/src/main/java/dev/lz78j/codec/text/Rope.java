package dev.lz78j.codec.text;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * An immutable sequence of numbers as an AVL tree with shared subtrees: Rytter's balanced grammar.
 * A leaf is a run of consecutive numbers. In a grammar they are bytes and every run has length 1;
 * in a kernel they are offsets.
 *
 * <p>The heights of siblings differ by at most 1, so no rope is higher than 1.44 log2(length), or
 * 91. That bounds the recursion here, and the time and new nodes of each operation.
 */
public abstract sealed class Rope {
  /** The empty sequence. It is never part of another rope. */
  public static final Rope EMPTY = new Run(0, 0);

  /** The memory of one node. */
  public static final int NODE_BYTES = 32;

  final long length;
  final int height;

  private Rope(long length, int height) {
    this.length = length;
    this.height = height;
  }

  static final class Run extends Rope {
    final int first;

    private Run(int first, int length) {
      super(length, 0);
      this.first = first;
    }
  }

  static final class Pair extends Rope {
    final Rope left;
    final Rope right;

    private Pair(Rope left, Rope right) {
      super(Math.addExact(left.length, right.length), 1 + Math.max(left.height, right.height));
      this.left = left;
      this.right = right;
    }
  }

  /** Computes a value for a rope from the values of its parts. */
  public interface Folder<T> {
    /** Returns the value of a leaf. */
    T run(int first, int length);

    /** Returns the value of two parts, one after the other. */
    T pair(T left, T right);
  }

  /** Returns the numbers from {@code first}, {@code length} of them, as one leaf. */
  public static Rope run(int first, int length) {
    return length == 0 ? EMPTY : new Run(first, length);
  }

  /** Returns the parts with indexes in [from, to) in order. It takes O(1) for each leaf. */
  public static Rope concat(int from, int to, IntFunction<Rope> part) {
    if (to - from <= 1) {
      return to == from ? EMPTY : part.apply(from);
    }
    int middle = (from + to) >>> 1;
    return concat(from, middle, part).concat(concat(middle, to, part));
  }

  /** Returns the number of elements. */
  public final long length() {
    return length;
  }

  /** Returns the most pairs on a path to a leaf. */
  public final int height() {
    return height;
  }

  /** Returns the element at {@code position}. */
  public final int get(long position) {
    Rope node = this;
    long offset = position;
    while (node instanceof Pair pair) {
      if (offset < pair.left.length) {
        node = pair.left;
      } else {
        offset -= pair.left.length;
        node = pair.right;
      }
    }
    return ((Run) node).first + (int) offset;
  }

  /**
   * Returns this and then {@code next}, in time proportional to the difference of their heights.
   *
   * @throws ArithmeticException if the length passes 2^63 - 1
   */
  public final Rope concat(Rope next) {
    if (length == 0 || next.length == 0) {
      return length == 0 ? next : this;
    }
    if (height > next.height + 1) {
      Pair pair = (Pair) this;
      return rebalance(pair.left, pair.right.concat(next));
    }
    if (next.height > height + 1) {
      Pair pair = (Pair) next;
      return rebalance(concat(pair.left), pair.right);
    }
    return new Pair(this, next);
  }

  /** Returns the elements in [from, to). */
  public final Rope slice(long from, long to) {
    if (to - from == length) {
      return this;
    }
    if (!(this instanceof Pair pair)) {
      return run(((Run) this).first + (int) from, (int) (to - from));
    }
    long split = pair.left.length;
    if (to <= split) {
      return pair.left.slice(from, to);
    }
    if (from >= split) {
      return pair.right.slice(from - split, to - split);
    }
    return pair.left.slice(from, split).concat(pair.right.slice(0, to - split));
  }

  /**
   * Returns what an LZ77 copy would append: {@code count} elements, each equal to the one {@code
   * distance} before it. A copy that overlaps itself takes O(log count) doublings.
   */
  public final Rope copyOf(long distance, long count) {
    Rope periods = slice(length - distance, length - distance + Math.min(distance, count));
    while (periods.length < count) {
      periods = periods.concat(periods.slice(0, Math.min(periods.length, count - periods.length)));
    }
    return periods;
  }

  /** Returns the value of this rope. A shared subtree is computed once. */
  public final <T> T fold(Folder<T> folder) {
    return fold(folder, new IdentityHashMap<>());
  }

  private <T> T fold(Folder<T> folder, Map<Rope, T> known) {
    T value = known.get(this);
    if (value == null) {
      value =
          this instanceof Pair pair
              ? folder.pair(pair.left.fold(folder, known), pair.right.fold(folder, known))
              : folder.run(((Run) this).first, (int) length);
      known.put(this, value);
    }
    return value;
  }

  /** Joins two ropes whose heights differ by at most 2, with one or two AVL rotations. */
  private static Rope rebalance(Rope left, Rope right) {
    if (left.height > right.height + 1) {
      Pair high = (Pair) left;
      if (high.left.height >= high.right.height) {
        return new Pair(high.left, new Pair(high.right, right));
      }
      Pair inner = (Pair) high.right;
      return new Pair(new Pair(high.left, inner.left), new Pair(inner.right, right));
    }
    if (right.height > left.height + 1) {
      Pair high = (Pair) right;
      if (high.right.height >= high.left.height) {
        return new Pair(new Pair(left, high.left), high.right);
      }
      Pair inner = (Pair) high.left;
      return new Pair(new Pair(left, inner.left), new Pair(inner.right, high.right));
    }
    return new Pair(left, right);
  }
}

package dev.lz78j.codec;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/**
 * A straight-line program: a grammar that derives exactly one text. A few rules can stand for
 * terabytes, and this library works on them without expanding the text.
 *
 * <pre>{@code
 * Slp.Builder builder = Slp.builder();
 * int ab = builder.pair('a', 'b');
 * Slp abab = builder.build(builder.pair(ab, ab));
 * }</pre>
 *
 * <p>A <em>symbol</em> from 0 to 255 stands for that byte. Rule {@code i} is symbol {@code
 * FIRST_RULE + i} and stands for two smaller symbols, one after the other. Every rule is reachable
 * from the {@linkplain #root root}.
 *
 * <p>Instances are immutable, and take 16 bytes a rule.
 */
public final class Slp {
  /** The symbol of the empty text. It can be a root, but is never part of a rule. */
  public static final int EMPTY = -1;

  /** The symbol of the first rule. */
  public static final int FIRST_RULE = 256;

  private static final int MAX_RULES = (1 << 30) - FIRST_RULE;

  private final int[] children;
  private final long[] lengths;
  private final int root;

  private Slp(int[] children, long[] lengths, int root) {
    this.children = children;
    this.lengths = lengths;
    this.root = root;
  }

  /**
   * Starts a grammar.
   *
   * @return a new builder without rules
   */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the symbol that derives the whole text.
   *
   * @return the last rule; or a byte or {@link #EMPTY} if the text is too short to need a rule
   */
  public int root() {
    return root;
  }

  /**
   * Returns the size of the grammar.
   *
   * @return the number of rules, which does not count the 256 bytes
   */
  public int ruleCount() {
    return lengths.length;
  }

  /**
   * Returns the first of the two symbols of a rule.
   *
   * @param symbol a rule, from {@link #FIRST_RULE} to {@code FIRST_RULE + ruleCount() - 1}
   * @return a byte or an earlier rule
   * @throws IndexOutOfBoundsException if the symbol is not a rule of this grammar
   */
  public int left(int symbol) {
    return children[2 * (symbol - FIRST_RULE)];
  }

  /**
   * Returns the second of the two symbols of a rule.
   *
   * @param symbol a rule, from {@link #FIRST_RULE} to {@code FIRST_RULE + ruleCount() - 1}
   * @return a byte or an earlier rule
   * @throws IndexOutOfBoundsException if the symbol is not a rule of this grammar
   */
  public int right(int symbol) {
    return children[2 * (symbol - FIRST_RULE) + 1];
  }

  /**
   * Returns the length of the text, in O(1) time.
   *
   * @return a number of bytes, from 0 to 2^63 - 1
   */
  public long length() {
    return length(root);
  }

  /**
   * Returns the length of what a symbol derives, in O(1) time.
   *
   * @param symbol a byte, a rule of this grammar, or {@link #EMPTY}
   * @return a number of bytes: 1 for a byte, and 0 for {@code EMPTY}
   * @throws IndexOutOfBoundsException if the symbol is past the last rule
   */
  public long length(int symbol) {
    return lengthOf(lengths, symbol);
  }

  /**
   * Computes the height of the grammar, in O(rules) time.
   *
   * @return the most rules on a path from the root to a byte, or 0 if there are no rules
   */
  public int height() {
    int[] heights = new int[FIRST_RULE + ruleCount()];
    for (int symbol = FIRST_RULE; symbol < heights.length; symbol++) {
      heights[symbol] = 1 + Math.max(heights[left(symbol)], heights[right(symbol)]);
    }
    return root == EMPTY ? 0 : heights[root];
  }

  /**
   * Decodes a part of the text, in O(height + length) time.
   *
   * @param offset the position of the first byte, from 0
   * @param length the number of bytes, which may be 0
   * @return a new array of exactly that length
   * @throws IndexOutOfBoundsException if the range is not inside the text
   */
  public byte[] extract(long offset, int length) {
    Objects.checkFromIndexSize(offset, length, length());
    byte[] bytes = new byte[length];
    new Excerpt(bytes, offset).fill();
    return bytes;
  }

  @Override
  public String toString() {
    return "Slp[" + ruleCount() + " rules, " + length() + " bytes]";
  }

  private static long lengthOf(long[] lengths, int symbol) {
    if (symbol >= FIRST_RULE) {
      return lengths[symbol - FIRST_RULE];
    }
    return symbol == EMPTY ? 0 : 1;
  }

  /** A part of the text. A rule that was expanded in it lately is copied from there. */
  private final class Excerpt {
    private final byte[] bytes;
    private final int[] recentSymbols;
    private final int[] recentOffsets;

    /** Where in the excerpt the symbol on top of the stack starts, which may be before it. */
    private long at;

    Excerpt(byte[] bytes, long offset) {
      this.bytes = bytes;
      recentSymbols = new int[Integer.highestOneBit(Math.min(bytes.length / 16 + 1, 1 << 12))];
      recentOffsets = new int[recentSymbols.length];
      at = -offset;
    }

    void fill() {
      int[] stack = {root, 0};
      for (int top = 1; at < bytes.length; ) {
        int symbol = stack[--top];
        if (putWhole(symbol)) {
          at += length(symbol);
        } else {
          stack = top + 2 > stack.length ? Arrays.copyOf(stack, 2 * stack.length) : stack;
          stack[top++] = right(symbol);
          stack[top++] = left(symbol);
        }
      }
    }

    /** Returns false if the symbol has to be taken apart. */
    private boolean putWhole(int symbol) {
      if (at < 0) {
        return at + length(symbol) <= 0;
      }
      int slot = symbol & (recentSymbols.length - 1);
      if (symbol < FIRST_RULE) {
        bytes[(int) at] = (byte) symbol;
      } else if (recentSymbols[slot] == symbol) {
        int count = (int) Math.min(length(symbol), bytes.length - at);
        System.arraycopy(bytes, recentOffsets[slot], bytes, (int) at, count);
      } else {
        recentSymbols[slot] = symbol;
        recentOffsets[slot] = (int) at;
        return false;
      }
      return true;
    }
  }

  /**
   * Collects the rules of a grammar. A rule can only use symbols that exist already, so there is
   * never a cycle. A builder is for one thread at a time.
   */
  public static final class Builder {
    /** Stands for every length past 2^63 - 1, which is harmless in a rule that is never used. */
    private static final long TOO_LONG = -1;

    private int[] children = new int[32];
    private long[] lengths = new long[16];
    private int count;

    private Builder() {}

    /**
     * Returns the number of rules added so far.
     *
     * @return a count that includes the rules that {@link #build} will leave out
     */
    public int ruleCount() {
      return count;
    }

    /**
     * Adds a rule for one symbol followed by another.
     *
     * @param left a byte from 0 to 255, a symbol that this builder returned, or {@link Slp#EMPTY}
     * @param right the symbol that follows it, of the same kinds
     * @return the symbol of the new rule; or, if one of the two is empty, the other
     * @throws IllegalArgumentException if either symbol does not exist
     * @throws IllegalStateException if there are 2^30 - 256 rules already
     */
    public int pair(int left, int right) {
      checkSymbol(left);
      checkSymbol(right);
      if (left == EMPTY || right == EMPTY) {
        return left == EMPTY ? right : left;
      }
      if (count == lengths.length) {
        grow();
      }
      long leftLength = lengthOf(lengths, left);
      long rightLength = lengthOf(lengths, right);
      long sum = leftLength + rightLength;
      lengths[count] = (leftLength | rightLength | sum) < 0 ? TOO_LONG : sum;
      children[2 * count] = left;
      children[2 * count + 1] = right;
      return FIRST_RULE + count++;
    }

    /**
     * Adds rules for several symbols in a row, as a tree of logarithmic height.
     *
     * @param symbols any number of the symbols that {@link #pair} takes
     * @return a symbol for all of them in order, or {@link Slp#EMPTY} if there are none
     * @throws IllegalArgumentException if a symbol does not exist
     */
    public int sequence(int... symbols) {
      int[] level = symbols.clone();
      for (int width = level.length; width > 1; width = (width + 1) / 2) {
        for (int i = 0; i < width; i += 2) {
          level[i / 2] = i + 1 < width ? pair(level[i], level[i + 1]) : level[i];
        }
      }
      return level.length == 0 ? EMPTY : checkSymbol(level[0]);
    }

    /**
     * Adds all rules of another grammar.
     *
     * @param grammar the grammar to copy; its rules get new numbers here
     * @return this builder's symbol for its text
     */
    public int include(Slp grammar) {
      int shift = count;
      for (int i = 0; i < grammar.children.length; i += 2) {
        pair(shifted(grammar.children[i], shift), shifted(grammar.children[i + 1], shift));
      }
      return shifted(grammar.root, shift);
    }

    /**
     * Makes the grammar of a symbol. The builder stays usable.
     *
     * @param root the symbol that derives the text, of the kinds that {@link #pair} takes
     * @return a grammar of only the rules that the root reaches, renumbered in their order
     * @throws IllegalArgumentException if the symbol does not exist
     * @throws ArithmeticException if the text is longer than 2^63 - 1 bytes
     */
    public Slp build(int root) {
      if (lengthOf(lengths, checkSymbol(root)) == TOO_LONG) {
        throw new ArithmeticException("the text is longer than 2^63 - 1 bytes");
      }
      BitSet used = reachableRules(root);
      int[] keptChildren = new int[2 * used.cardinality()];
      long[] keptLengths = new long[keptChildren.length / 2];
      int[] renamed = new int[used.length()];
      int kept = 0;
      for (int rule = used.nextSetBit(0); rule >= 0; rule = used.nextSetBit(rule + 1)) {
        keptChildren[2 * kept] = rename(children[2 * rule], renamed);
        keptChildren[2 * kept + 1] = rename(children[2 * rule + 1], renamed);
        keptLengths[kept] = lengths[rule];
        renamed[rule] = FIRST_RULE + kept++;
      }
      return new Slp(keptChildren, keptLengths, rename(root, renamed));
    }

    private BitSet reachableRules(int root) {
      BitSet used = new BitSet();
      if (root >= FIRST_RULE) {
        used.set(root - FIRST_RULE);
      }
      for (int rule = used.length() - 1; rule >= 0; rule = used.previousSetBit(rule - 1)) {
        for (int i = 2 * rule; i < 2 * rule + 2; i++) {
          if (children[i] >= FIRST_RULE) {
            used.set(children[i] - FIRST_RULE);
          }
        }
      }
      return used;
    }

    private static int rename(int symbol, int[] renamed) {
      return symbol < FIRST_RULE ? symbol : renamed[symbol - FIRST_RULE];
    }

    private static int shifted(int symbol, int shift) {
      return symbol < FIRST_RULE ? symbol : symbol + shift;
    }

    private int checkSymbol(int symbol) {
      if (symbol < EMPTY || symbol >= FIRST_RULE + count) {
        throw new IllegalArgumentException("no such symbol: " + symbol);
      }
      return symbol;
    }

    private void grow() {
      if (count == MAX_RULES) {
        throw new IllegalStateException("a grammar holds at most " + MAX_RULES + " rules");
      }
      int capacity = Math.min(MAX_RULES, count + count / 2);
      children = Arrays.copyOf(children, 2 * capacity);
      lengths = Arrays.copyOf(lengths, capacity);
    }
  }
}

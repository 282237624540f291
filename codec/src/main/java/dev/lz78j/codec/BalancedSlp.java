package dev.lz78j.codec;

import dev.lz78j.codec.grammar.Rytter;
import dev.lz78j.codec.text.Rope;
import dev.lz78j.codec.text.RopeCursor;
import java.io.IOException;
import java.util.Objects;

/**
 * A text as an AVL-balanced grammar, for random access and editing. Its height is at most 1.44
 * log2(N), and every operation takes O(log N) time unless it says otherwise.
 *
 * <p>Immutable: an edit returns a new text, which shares all but O(log N) rules with the old one. A
 * position outside the text is an {@link IndexOutOfBoundsException}, and a text past 2^63 - 1 bytes
 * an {@link ArithmeticException}.
 *
 * <pre>{@code
 * BalancedSlp text = BalancedSlp.of(grammar);
 * Slp edited = text.delete(10, 20).insert(5, BalancedSlp.of(bytes)).toSlp();
 * }</pre>
 */
public final class BalancedSlp {
  private static final BalancedSlp EMPTY = new BalancedSlp(Rope.EMPTY);

  private final Rope rope;

  private BalancedSlp(Rope rope) {
    this.rope = rope;
  }

  /** Returns the empty text. */
  public static BalancedSlp empty() {
    return EMPTY;
  }

  /** Returns these bytes as they are, in O(length) time and rules. */
  public static BalancedSlp of(byte[] bytes) {
    return new BalancedSlp(Rytter.ropeOf(bytes, 0, bytes.length));
  }

  /** Balances a grammar of n rules, however deep, in O(n log N) time and rules. */
  public static BalancedSlp of(Slp grammar) {
    if (grammar.root() == Slp.EMPTY) {
      return EMPTY;
    }
    Rope[] ropes = new Rope[Slp.FIRST_RULE + grammar.ruleCount()];
    int[] lastUse = new int[ropes.length];
    for (int symbol = Slp.FIRST_RULE; symbol < ropes.length; symbol++) {
      lastUse[grammar.left(symbol)] = symbol;
      lastUse[grammar.right(symbol)] = symbol;
    }
    for (int symbol = 0; symbol < Slp.FIRST_RULE; symbol++) {
      ropes[symbol] = Rytter.ropeOf(symbol);
    }
    for (int symbol = Slp.FIRST_RULE; symbol < ropes.length; symbol++) {
      int left = grammar.left(symbol);
      int right = grammar.right(symbol);
      ropes[symbol] = ropes[left].concat(ropes[right]);
      // Letting go early frees the nodes that rotations have replaced.
      ropes[left] = lastUse[left] == symbol ? Rope.EMPTY : ropes[left];
      ropes[right] = lastUse[right] == symbol ? Rope.EMPTY : ropes[right];
    }
    return new BalancedSlp(ropes[grammar.root()]);
  }

  /** Returns the length of the text. */
  public long length() {
    return rope.length();
  }

  /** Returns the most rules on a path from the root to a byte, in O(1) time. */
  public int height() {
    return rope.height();
  }

  /** Returns the byte at {@code position}. */
  public byte byteAt(long position) {
    return (byte) rope.get(Objects.checkIndex(position, length()));
  }

  /** Returns {@code length} bytes from {@code offset}, in O(log N + length) time. */
  public byte[] extract(long offset, int length) {
    Objects.checkFromIndexSize(offset, length, length());
    RopeCursor cursor = new RopeCursor(rope);
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) cursor.moveTo(offset + i);
    }
    return bytes;
  }

  /** Returns this text and then {@code next}. */
  public BalancedSlp concat(BalancedSlp next) {
    return new BalancedSlp(rope.concat(next.rope));
  }

  /**
   * Returns this text and then an LZ77 copy: {@code length} bytes, each equal to the one {@code
   * distance} before it. The copy may overlap itself. With {@link #concat} for the literals, this
   * is Rytter's conversion of a parse of r tokens into a grammar of O(r log N) rules.
   */
  public BalancedSlp appendCopy(long distance, long length) {
    Objects.checkIndex(distance - 1, length());
    if (length < 0) {
      throw new IllegalArgumentException("the length of a copy must not be negative");
    }
    return new BalancedSlp(rope.concat(rope.copyOf(distance, length)));
  }

  /** Returns the bytes from {@code from} up to, but not including, {@code to}. */
  public BalancedSlp slice(long from, long to) {
    Objects.checkFromToIndex(from, to, length());
    return new BalancedSlp(rope.slice(from, to));
  }

  /** Returns this text with {@code inserted} put before {@code position}. */
  public BalancedSlp insert(long position, BalancedSlp inserted) {
    return replace(position, position, inserted);
  }

  /** Returns this text without the bytes from {@code from} up to {@code to}. */
  public BalancedSlp delete(long from, long to) {
    return replace(from, to, EMPTY);
  }

  /**
   * Returns this text with {@code replacement} for the bytes from {@code from} up to {@code to}.
   */
  public BalancedSlp replace(long from, long to, BalancedSlp replacement) {
    Objects.checkFromToIndex(from, to, length());
    return slice(0, from).concat(replacement).concat(slice(to, length()));
  }

  /**
   * Returns the same text as the balanced form of its {@linkplain Lz78#grammar LZ78 grammar}. Edits
   * only ever add rules; this forgets them, and gives a size that depends on the text alone.
   */
  public BalancedSlp recompress() throws IOException {
    return of(Lz78.grammar(toSlp()));
  }

  /** Returns the rules as a flat grammar of the same height, in O(rules) time. */
  public Slp toSlp() {
    return Rytter.grammarOf(rope);
  }

  @Override
  public String toString() {
    return "BalancedSlp[" + length() + " bytes, height " + height() + "]";
  }
}

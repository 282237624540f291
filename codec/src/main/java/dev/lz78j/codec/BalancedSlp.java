package dev.lz78j.codec;

import dev.lz78j.codec.grammar.Rytter;
import dev.lz78j.codec.text.Rope;
import dev.lz78j.codec.text.RopeCursor;
import java.io.IOException;
import java.util.Objects;

/**
 * A text that can be read at any position and edited while it stays compressed.
 *
 * <pre>{@code
 * BalancedSlp text = BalancedSlp.of(grammar);
 * Slp edited = text.delete(10, 20).insert(5, BalancedSlp.of(bytes)).toSlp();
 * }</pre>
 *
 * <p>It is an AVL-balanced grammar. For a text of N bytes its height is at most 1.44 log2(N), and
 * every operation takes O(log N) time unless it says otherwise. Positions count bytes from 0.
 *
 * <p>Instances are immutable: an edit returns a new text, which shares all but O(log N) rules with
 * the old one.
 */
public final class BalancedSlp {
  private static final BalancedSlp EMPTY = new BalancedSlp(Rope.EMPTY);

  private final Rope rope;

  private BalancedSlp(Rope rope) {
    this.rope = rope;
  }

  /**
   * Returns the empty text.
   *
   * @return a text of length 0, to append to
   */
  public static BalancedSlp empty() {
    return EMPTY;
  }

  /**
   * Makes a text of plain bytes, in O(length) time and rules. It does not look for repeats; {@link
   * GrammarCompressor} does.
   *
   * @param bytes the content, which may be changed afterwards
   * @return a text equal to those bytes
   */
  public static BalancedSlp of(byte[] bytes) {
    return new BalancedSlp(Rytter.ropeOf(bytes, 0, bytes.length));
  }

  /**
   * Balances a grammar of n rules, in O(n log N) time and rules.
   *
   * @param grammar a grammar of any height
   * @return the text that it derives
   */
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

  /**
   * Returns the length of the text, in O(1) time.
   *
   * @return a number of bytes, from 0 to 2^63 - 1
   */
  public long length() {
    return rope.length();
  }

  /**
   * Returns the height of the grammar, in O(1) time.
   *
   * @return the most rules on a path from the root to a byte
   */
  public int height() {
    return rope.height();
  }

  /**
   * Reads one byte of the text.
   *
   * @param position from 0 to {@code length() - 1}
   * @return the byte there, signed as in an array
   * @throws IndexOutOfBoundsException if the position is outside the text
   */
  public byte byteAt(long position) {
    return (byte) rope.get(Objects.checkIndex(position, length()));
  }

  /**
   * Decodes a part of the text, in O(log N + length) time.
   *
   * @param offset the position of the first byte
   * @param length the number of bytes, which may be 0
   * @return a new array of exactly that length
   * @throws IndexOutOfBoundsException if the range is not inside the text
   */
  public byte[] extract(long offset, int length) {
    Objects.checkFromIndexSize(offset, length, length());
    RopeCursor cursor = new RopeCursor(rope);
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) cursor.moveTo(offset + i);
    }
    return bytes;
  }

  /**
   * Joins two texts.
   *
   * @param next the text to append, which may be this one
   * @return this text followed by {@code next}
   * @throws ArithmeticException if the result is longer than 2^63 - 1 bytes
   */
  public BalancedSlp concat(BalancedSlp next) {
    return new BalancedSlp(rope.concat(next.rope));
  }

  /**
   * Appends an LZ77 copy: each new byte equals the one {@code distance} bytes before it. With
   * {@link #concat} for the literals, this is Rytter's conversion of r tokens into a grammar of O(r
   * log N) rules.
   *
   * @param distance how far before the end the copy starts, from 1 to {@code length()}
   * @param length the number of bytes to append; if it exceeds the distance, the bytes repeat
   * @return this text followed by the copy
   * @throws IndexOutOfBoundsException if the distance is out of range
   * @throws IllegalArgumentException if the length is negative
   * @throws ArithmeticException if the result is longer than 2^63 - 1 bytes
   */
  public BalancedSlp appendCopy(long distance, long length) {
    Objects.checkIndex(distance - 1, length());
    if (length < 0) {
      throw new IllegalArgumentException("the length of a copy must not be negative");
    }
    return new BalancedSlp(rope.concat(rope.copyOf(distance, length)));
  }

  /**
   * Takes a part of the text without decoding it.
   *
   * @param from the position of the first byte to keep
   * @param to the position after the last one, from {@code from} to {@code length()}
   * @return a text of {@code to - from} bytes
   * @throws IndexOutOfBoundsException if the range is not inside the text
   */
  public BalancedSlp slice(long from, long to) {
    Objects.checkFromToIndex(from, to, length());
    return new BalancedSlp(rope.slice(from, to));
  }

  /**
   * Inserts another text.
   *
   * @param position where it will start, from 0 to {@code length()}
   * @param inserted the text to add, which may be empty
   * @return the edited text; this one is unchanged
   * @throws IndexOutOfBoundsException if the position is out of range
   * @throws ArithmeticException if the result is longer than 2^63 - 1 bytes
   */
  public BalancedSlp insert(long position, BalancedSlp inserted) {
    return replace(position, position, inserted);
  }

  /**
   * Removes a part of the text.
   *
   * @param from the position of the first byte to remove
   * @param to the position after the last one, from {@code from} to {@code length()}
   * @return the edited text; this one is unchanged
   * @throws IndexOutOfBoundsException if the range is not inside the text
   */
  public BalancedSlp delete(long from, long to) {
    return replace(from, to, EMPTY);
  }

  /**
   * Replaces a part of the text.
   *
   * @param from the position of the first byte to remove
   * @param to the position after the last one, from {@code from} to {@code length()}
   * @param replacement what takes their place, of any length
   * @return the edited text; this one is unchanged
   * @throws IndexOutOfBoundsException if the range is not inside the text
   * @throws ArithmeticException if the result is longer than 2^63 - 1 bytes
   */
  public BalancedSlp replace(long from, long to, BalancedSlp replacement) {
    Objects.checkFromToIndex(from, to, length());
    return slice(0, from).concat(replacement).concat(slice(to, length()));
  }

  /**
   * Rebuilds the grammar from the text's LZ78 phrases, with a dictionary that never restarts. Edits
   * only ever add rules, whereas the size of the result depends on the text alone. That is not
   * always smaller: a text has at least about sqrt(N) phrases. This takes as long as {@link
   * Lz78#grammar}.
   *
   * @return the same text, with other rules
   * @throws LimitExceededException if the phrases do not fit in the heap
   * @throws IOException if the thread is interrupted
   */
  public BalancedSlp recompress() throws IOException {
    return of(Lz78.grammar(toSlp()));
  }

  /**
   * Converts this text to the form that {@link Lz78} and the writers take, in O(rules) time.
   *
   * @return a grammar of the same text and the same height
   */
  public Slp toSlp() {
    return Rytter.grammarOf(rope);
  }

  @Override
  public String toString() {
    return "BalancedSlp[" + length() + " bytes, height " + height() + "]";
  }
}

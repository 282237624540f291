package dev.lz78j.codec.text;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.Arrays;

/**
 * An LZ77 parse: a list of <em>steps</em>, each some literal bytes and then a copy of earlier text.
 * A copy may overlap itself. Only the last step may lack a copy.
 *
 * <p>Neighbouring copies of equal distance are merged, which undoes the cuts that block and match
 * limits make. The caller vouches that no copy starts before the text or overflows its length.
 */
public final class Parse implements AutoCloseable {
  private static final int LITERALS = 0;
  private static final int DISTANCE = 1;
  private static final int LENGTH = 2;
  private static final int FIELDS = 3;

  private final MemoryBudget memory;
  private byte[] literals = {};
  private int literalCount;
  private long[] steps;
  private int last;
  private long length;
  private long maxDistance;

  /** Creates the parse of the empty text. */
  public Parse(MemoryBudget budget) throws LimitExceededException {
    memory = budget.account("the LZ77 parse");
    steps = memory.longs(FIELDS);
  }

  /**
   * Returns the parse that a grammar implies, in O(rules) time: walking the derivation tree from
   * left to right, a rule is entered where it first occurs, and is a copy wherever it occurs again.
   */
  public static Parse of(Slp grammar, MemoryBudget budget) throws IOException {
    Parse parse = new Parse(budget);
    try (MemoryBudget scratch = budget.account("the grammar")) {
      long[] firstOccurrence = scratch.longs(grammar.ruleCount());
      Arrays.fill(firstOccurrence, -1);
      int[] stack = scratch.ints(grammar.ruleCount() + 1L);
      byte[] literal = new byte[1];
      int top = 0;
      if (grammar.root() != Slp.EMPTY) {
        stack[top++] = grammar.root();
      }
      for (long visited = 0; top > 0; visited++) {
        Interrupts.check(visited);
        int symbol = stack[--top];
        int rule = symbol - Slp.FIRST_RULE;
        if (rule < 0) {
          literal[0] = (byte) symbol;
          parse.addLiterals(literal, 0, 1);
        } else if (firstOccurrence[rule] >= 0) {
          parse.addCopy(parse.length - firstOccurrence[rule], grammar.length(symbol));
        } else {
          firstOccurrence[rule] = parse.length;
          stack[top++] = grammar.right(symbol);
          stack[top++] = grammar.left(symbol);
        }
      }
    } catch (LimitExceededException e) {
      parse.close();
      throw e;
    }
    return parse;
  }

  /** Returns a copy that draws on {@code budget}. */
  public Parse copy(MemoryBudget budget) throws LimitExceededException {
    Parse copy = new Parse(budget);
    try {
      for (int step = 0, literal = 0; step < stepCount(); literal += literalCount(step++)) {
        copy.literals = copy.memory.grow(copy.literals, literalCount);
        copy.addLiterals(literals, literal, literalCount(step));
        copy.addCopy(distance(step), copyLength(step));
      }
    } catch (LimitExceededException e) {
      copy.close();
      throw e;
    }
    return copy;
  }

  /** Appends bytes as they are. */
  public void addLiterals(byte[] bytes, int offset, int count) throws LimitExceededException {
    if (count == 0) {
      return;
    }
    literals = memory.grow(literals, (long) literalCount + count);
    if (steps[last + LENGTH] != 0) {
      openStep();
    }
    System.arraycopy(bytes, offset, literals, literalCount, count);
    literalCount += count;
    steps[last + LITERALS] += count;
    length += count;
  }

  /** Appends {@code count} bytes, each equal to the one {@code distance} before it. */
  public void addCopy(long distance, long count) throws LimitExceededException {
    if (count == 0) {
      return;
    }
    if (steps[last + LENGTH] != 0 && steps[last + DISTANCE] != distance) {
      openStep();
    }
    steps[last + DISTANCE] = distance;
    steps[last + LENGTH] += count;
    maxDistance = Math.max(maxDistance, distance);
    length += count;
  }

  /**
   * Puts the first {@code count} of {@code bytes} before the text. No copy changes by that. If the
   * literals must grow, {@code payer} is charged.
   */
  public void prepend(byte[] bytes, int count, MemoryBudget payer) throws LimitExceededException {
    byte[] old = literals;
    literals = count <= old.length - literalCount ? old : payer.bytes((long) literalCount + count);
    System.arraycopy(old, 0, literals, count, literalCount);
    System.arraycopy(bytes, 0, literals, 0, count);
    literalCount += count;
    steps[LITERALS] += count;
    length += count;
  }

  /** Removes the text from position {@code end} on. */
  public void truncate(long end) {
    while (length > end) {
      long fromCopy = Math.min(length - end, steps[last + LENGTH]);
      int fromLiterals = (int) Math.min(length - end - fromCopy, steps[last + LITERALS]);
      steps[last + LENGTH] -= fromCopy;
      steps[last + LITERALS] -= fromLiterals;
      literalCount -= fromLiterals;
      length -= fromCopy + fromLiterals;
      if (steps[last + LENGTH] == 0) {
        steps[last + DISTANCE] = 0;
        last -= last > 0 && steps[last + LITERALS] == 0 ? FIELDS : 0;
      }
    }
  }

  private void openStep() throws LimitExceededException {
    steps = memory.grow(steps, last + 2L * FIELDS);
    last += FIELDS;
  }

  /** Returns the first bytes of the text, at {@code most} so many. */
  public byte[] head(int most) {
    byte[] text = new byte[(int) Math.min(most, length)];
    for (int step = 0, literal = 0, at = 0; at < text.length; step++) {
      int count = Math.min(literalCount(step), text.length - at);
      System.arraycopy(literals, literal, text, at, count);
      literal += count;
      at += count;
      for (long left = copyLength(step); left > 0 && at < text.length; left--, at++) {
        text[at] = text[at - (int) distance(step)];
      }
    }
    return text;
  }

  /** Returns the length of the text. */
  public long length() {
    return length;
  }

  /** Returns the longest distance of a copy. */
  public long maxDistance() {
    return maxDistance;
  }

  /** Returns the number of steps, which is at least 1. */
  public int stepCount() {
    return last / FIELDS + 1;
  }

  /** Returns the literals of all steps, one after another, and maybe room behind them. */
  public byte[] literals() {
    return literals;
  }

  /** Returns the number of literals in all steps. */
  public int literalCount() {
    return literalCount;
  }

  /** Returns the number of literals in a step. */
  public int literalCount(int step) {
    return (int) steps[step * FIELDS + LITERALS];
  }

  /** Returns how far back the copy of a step starts. */
  public long distance(int step) {
    return steps[step * FIELDS + DISTANCE];
  }

  /** Returns the length of the copy of a step, or 0 if it has none. */
  public long copyLength(int step) {
    return steps[step * FIELDS + LENGTH];
  }

  /** Returns the bytes of memory that this parse holds. */
  public long footprint() {
    return memory.used();
  }

  /** Gives the memory back. The parse is unusable afterwards. */
  @Override
  public void close() {
    literals = new byte[0];
    steps = new long[0];
    memory.close();
  }
}

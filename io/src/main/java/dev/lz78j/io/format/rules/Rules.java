package dev.lz78j.io.format.rules;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.format.Input;
import java.io.IOException;

/**
 * An {@link Slp.Builder} that keeps to the limits of a job: its rules, its memory and the length of
 * its text. Symbols are numbered as the builder numbers them, and the caller vouches that those it
 * passes exist.
 */
public final class Rules {
  private static final long RULE_BYTES = 16;

  /** What building takes for each rule: its copy, its new number, and a mark. */
  private static final long BUILD_BYTES = RULE_BYTES + Integer.BYTES + 1;

  private static final int INITIAL_CAPACITY = 16;

  private final Input in;
  private final MemoryBudget memory;
  private final int maxRules;
  private Slp.Builder builder = Slp.builder();

  /** Follows the capacity of the builder, which grows by half whenever it is full. */
  private int capacity = INITIAL_CAPACITY;

  /** Starts without rules. */
  public Rules(Input in) {
    this.in = in;
    memory = in.memory().account("the grammar");
    maxRules = in.options().maxRules();
  }

  /** Returns the bytes that {@link #build} leaves reserved for {@code grammar}. */
  public static long footprint(Slp grammar) {
    return RULE_BYTES * grammar.ruleCount();
  }

  /** Returns the number of rules added so far. */
  public int count() {
    return builder.ruleCount();
  }

  /** Returns a symbol for {@code left} and then {@code right}: a new rule, unless one is empty. */
  public int pair(int left, int right) throws IOException {
    if (left == Slp.EMPTY || right == Slp.EMPTY) {
      return builder.pair(left, right);
    }
    Interrupts.check(count());
    if (count() == maxRules) {
      throw new LimitExceededException(
          Limit.RULES, "the grammar exceeds the limit of " + maxRules + " rules");
    }
    return count() < capacity ? builder.pair(left, right) : growAndPair(left, right);
  }

  /** Adds the rules of {@code grammar} and returns the symbol for its text. */
  public int include(Slp grammar) throws IOException {
    int shift = count();
    for (int symbol = Slp.FIRST_RULE; symbol < Slp.FIRST_RULE + grammar.ruleCount(); symbol++) {
      pair(shifted(grammar.left(symbol), shift), shifted(grammar.right(symbol), shift));
    }
    return shifted(grammar.root(), shift);
  }

  /**
   * Returns the grammar of {@code root}, and drops all rules. Of the memory, only the {@link
   * #footprint} of the result stays reserved.
   */
  public Slp build(int root) throws IOException {
    Slp grammar;
    try (memory) {
      memory.reserve(BUILD_BYTES * count());
      grammar = builder.build(root);
    } catch (ArithmeticException e) {
      throw in.tooLong();
    } catch (OutOfMemoryError e) {
      throw memory.heapExhausted();
    } finally {
      builder = Slp.builder();
      capacity = INITIAL_CAPACITY;
    }
    if (grammar.length() > in.options().maxLength()) {
      throw in.tooLong();
    }
    in.memory().reserve(footprint(grammar));
    return grammar;
  }

  private int growAndPair(int left, int right) throws LimitExceededException {
    long outgrown = memory.used();
    memory.reserve(RULE_BYTES * (capacity + capacity / 2));
    capacity += capacity / 2;
    try {
      return builder.pair(left, right);
    } catch (OutOfMemoryError e) {
      throw memory.heapExhausted();
    } finally {
      memory.release(outgrown);
    }
  }

  private static int shifted(int symbol, int shift) {
    return symbol < Slp.FIRST_RULE ? symbol : symbol + shift;
  }
}

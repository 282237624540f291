package dev.lz78j.codec.grammar;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.concurrent.ThreadLocalRandom;

/** Rules of which no two have the same pair of symbols. A lookup takes expected constant time. */
final class SharedRules {
  private static final int MAX_RULES = 1 << 29;

  /** What an {@link Slp.Builder} takes for each rule, with its spare room and what it builds. */
  private static final long BUILD_BYTES = 45;

  private final MemoryBudget memory;
  private final int maxRules;

  /** Keeps a prepared text from crowding the table. It has no effect on the grammar. */
  private final long seed = ThreadLocalRandom.current().nextLong();

  /** For each rule, its left symbol in the high half and its right one in the low half. */
  private long[] pairs = {};

  /**
   * A linear-probing table, at most half full. A slot has the rule plus 1 in its low bits and more
   * of the hash in those it can spare, so that a mismatch seldom costs a look at the pair.
   */
  private int[] slots = {};

  private int count;

  SharedRules(MemoryBudget budget, int maxRules) {
    memory = budget.account("the grammar");
    this.maxRules = Math.min(maxRules, MAX_RULES);
  }

  int count() {
    return count;
  }

  /** Returns the one symbol for {@code left} followed by {@code right}. */
  int pair(int left, int right) throws IOException {
    if (count >= slots.length / 2 && slots.length < 2 * MAX_RULES) {
      rehash();
    }
    long pair = (long) left << Integer.SIZE | right;
    int hash = hash(pair);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int rule = (slots[slot] & mask) - 1;
      if (((slots[slot] ^ hash) & ~mask) == 0 && pairs[rule] == pair) {
        return Slp.FIRST_RULE + rule;
      }
    }
    if (count == maxRules) {
      throw new LimitExceededException(
          Limit.RULES, "the grammar exceeds the limit of " + maxRules + " rules");
    }
    pairs = memory.grow(pairs, count + 1L);
    pairs[count] = pair;
    slots[slot] = (hash & ~mask) | (count + 1);
    return Slp.FIRST_RULE + count++;
  }

  /** Returns the symbol for {@code symbol} repeated, which takes O(log {@code times}) rules. */
  int power(int symbol, long times) throws IOException {
    int square = symbol;
    int result = Slp.EMPTY;
    for (long left = times; ; left >>>= 1) {
      if ((left & 1) != 0) {
        result = result == Slp.EMPTY ? square : pair(square, result);
      }
      if (left == 1) {
        return result;
      }
      square = pair(square, square);
    }
  }

  /** Returns the grammar of {@code root}. The rules are unusable afterwards. */
  Slp build(int root) throws IOException {
    long[] finished = pairs;
    pairs = new long[0];
    dropSlots();
    try (memory) {
      memory.reserve(BUILD_BYTES * count);
      Slp.Builder builder = Slp.builder();
      for (int rule = 0; rule < count; rule++) {
        Interrupts.check(rule);
        builder.pair((int) (finished[rule] >>> Integer.SIZE), (int) finished[rule]);
      }
      return builder.build(root);
    } catch (OutOfMemoryError e) {
      throw memory.heapExhausted();
    }
  }

  private void rehash() throws IOException {
    int size = Math.max(64, 2 * slots.length);
    dropSlots();
    slots = memory.ints(size);
    int mask = size - 1;
    for (int rule = 0; rule < count; rule++) {
      Interrupts.check(rule);
      int hash = hash(pairs[rule]);
      int slot = hash & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = (hash & ~mask) | (rule + 1);
    }
  }

  private void dropSlots() {
    memory.release((long) Integer.BYTES * slots.length);
    slots = new int[0];
  }

  private int hash(long pair) {
    return scramble(pair ^ seed);
  }

  /** Returns 32 bits, each of which depends on all of {@code value}. */
  static int scramble(long value) {
    long mixed = value * 0x9e3779b97f4a7c15L;
    return (int) (((mixed ^ (mixed >>> 32)) * 0xd6e8feb86659fd93L) >>> 32);
  }
}

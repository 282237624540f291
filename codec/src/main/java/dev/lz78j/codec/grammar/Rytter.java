package dev.lz78j.codec.grammar;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.Rope;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * Rytter's conversion of an LZ77 parse into a balanced grammar: each copy is a slice of the {@link
 * Rope} so far, and is joined to its end. For r tokens that is O(r log N) time and rules.
 */
public final class Rytter {
  /** A node, its entries in the two tables that turn it into a rule, and that rule. */
  private static final int NODE_COST = Rope.NODE_BYTES + 160;

  /** About the new nodes of one copy, and the bytes of text that are compressed in its time. */
  private static final int NODES_PER_STEP = 16;

  private static final int BYTES_PER_STEP = 256;

  private static final Rope[] BYTES = new Rope[256];

  static {
    for (int i = 0; i < BYTES.length; i++) {
      BYTES[i] = Rope.run(i, 1);
    }
  }

  private Rytter() {}

  /** Returns whether converting {@code parse} fits and beats compressing its text afresh. */
  public static boolean pays(Parse parse, MemoryBudget memory) {
    long nodes = (long) NODES_PER_STEP * parse.stepCount() + parse.literalCount();
    return nodes * NODE_COST < memory.spare()
        && nodes / NODES_PER_STEP * BYTES_PER_STEP < parse.length();
  }

  /** Returns a grammar of logarithmic height for the text of {@code parse}. */
  public static Slp grammarOf(Parse parse, int maxRules, MemoryBudget budget) throws IOException {
    try (MemoryBudget memory = budget.account("the grammar")) {
      Rope text = Rope.EMPTY;
      int literal = 0;
      for (int step = 0; step < parse.stepCount(); step++) {
        Interrupts.check(step);
        memory.reserve((long) NODE_COST * parse.literalCount(step));
        text = text.concat(ropeOf(parse.literals(), literal, parse.literalCount(step)));
        literal += parse.literalCount(step);
        if (parse.copyLength(step) > 0) {
          Rope copy = text.copyOf(parse.distance(step), parse.copyLength(step));
          memory.reserve((long) NODE_COST * (copy.height() + 2));
          text = text.concat(copy);
        }
      }
      Slp grammar = grammarOf(text);
      if (grammar.ruleCount() > maxRules) {
        throw new LimitExceededException(
            Limit.RULES, "the grammar exceeds the limit of " + maxRules + " rules");
      }
      return grammar;
    }
  }

  /** Returns the rules of a rope of bytes. Equal pairs become one rule. */
  public static Slp grammarOf(Rope text) {
    Slp.Builder builder = Slp.builder();
    Map<Long, Integer> rules = new HashMap<>();
    Rope.Folder<Integer> folder =
        new Rope.Folder<>() {
          @Override
          public Integer run(int first, int length) {
            return length == 0 ? Slp.EMPTY : first;
          }

          @Override
          public Integer pair(Integer left, Integer right) {
            // An odd factor keeps keys distinct, and spreads them for Long's hash code.
            long key = ((long) left << 32 | right) * 0x9e37_79b9_7f4a_7c15L;
            return rules.computeIfAbsent(key, unused -> builder.pair(left, right));
          }
        };
    return builder.build(text.fold(folder));
  }

  /** Returns the rope of some bytes, in which every leaf is one byte. */
  public static Rope ropeOf(byte[] bytes, int offset, int length) {
    return Rope.concat(offset, offset + length, i -> ropeOf(bytes[i] & 0xff));
  }

  /** Returns the rope of one byte. */
  public static Rope ropeOf(int unsignedByte) {
    return BYTES[unsignedByte];
  }
}

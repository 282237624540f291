package dev.lz78j.codec.grammar;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.ArrayDeque;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a part out of the text of a grammar, without expanding it. */
public final class Slices {
  /** The most memory that a rule of the whole grammar takes meanwhile. */
  public static final int BYTES_PER_RULE = 48;

  /**
   * Slicing a rule takes about as long as expanding so many bytes and searching them for repeats.
   */
  private static final int TEXT_PER_RULE = 64;

  private Slices() {}

  /** Returns whether slicing parts of {@code length} bytes is faster than expanding, and fits. */
  public static boolean pay(Slp grammar, long length, Engine engine, MemoryBudget memory) {
    return engine != Engine.SCAN
        && length / TEXT_PER_RULE > grammar.ruleCount()
        && memory.availableForSpeed() / BYTES_PER_RULE > grammar.ruleCount();
  }

  /** Returns a grammar for the bytes in [from, to), in O(rules) time. */
  public static Slp of(Slp grammar, long from, long to) {
    Slp.Builder builder = Slp.builder();
    ArrayDeque<Integer> ahead = new ArrayDeque<>(List.of(builder.include(grammar)));
    IntStream.Builder covering = IntStream.builder();
    for (long position = 0; position < to; ) {
      int symbol = ahead.pop();
      long end = position + grammar.length(symbol);
      if (end > from && (position < from || end > to)) {
        ahead.push(grammar.right(symbol));
        ahead.push(grammar.left(symbol));
        continue;
      }
      if (end > from) {
        covering.add(symbol);
      }
      position = end;
    }
    return builder.build(builder.sequence(covering.build().toArray()));
  }
}

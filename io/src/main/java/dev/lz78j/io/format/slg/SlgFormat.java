package dev.lz78j.io.format.slg;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.rules.Rules;
import dev.lz78j.io.format.rules.Sequence;
import java.io.IOException;

/**
 * The grammars of lz77-to-slp. All numbers are little-endian and 40 bits wide.
 *
 * <pre>
 * root count | root | root | ... | left, right | left, right | ...
 * </pre>
 *
 * <p>Rules count from 1 and use earlier ones only. A rule (0, c) is the byte c. The text is the
 * roots in order.
 */
public final class SlgFormat implements FormatReader {
  private static final int NUMBER_BYTES = 5;

  @Override
  public Content open(Input in) throws IOException {
    Rules rules = new Rules(in);
    Sequence text = new Sequence(rules);
    try (MemoryBudget memory = in.memory().account("the grammar")) {
      long rootCount = in.readNumber(NUMBER_BYTES);
      long[] roots = {};
      for (int i = 0; i < rootCount; i++) {
        roots = memory.grow(roots, i + 1L);
        roots[i] = in.readNumber(NUMBER_BYTES);
      }
      int[] symbols = {};
      int count = 0;
      for (; !in.atEnd(); count++) {
        long left = in.readNumber(NUMBER_BYTES);
        long right = in.readNumber(NUMBER_BYTES);
        symbols = memory.grow(symbols, count + 1L);
        symbols[count] =
            left == 0
                ? terminal(in, right)
                : rules.pair(symbols[index(in, left, count)], symbols[index(in, right, count)]);
      }
      for (int i = 0; i < rootCount; i++) {
        text.add(symbols[index(in, roots[i], count)]);
      }
    }
    return new Content.Grammar(rules.build(text.finish()));
  }

  private static int terminal(Input in, long value) throws IOException {
    if (value > 0xff) {
      throw in.unsupported("terminal " + value + " is above 255");
    }
    return (int) value;
  }

  private static int index(Input in, long rule, int count) throws IOException {
    if (rule < 1 || rule > count) {
      throw in.corrupt("rule " + rule + " is used, but only " + count + " are defined so far");
    }
    return (int) rule - 1;
  }
}

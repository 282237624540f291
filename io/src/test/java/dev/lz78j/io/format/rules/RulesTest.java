package dev.lz78j.io.format.rules;

import static dev.lz78j.io.format.rules.GrammarProbe.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.Slp;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RulesTest {
  private static Input input(Options options) {
    return new Input(InputStream.nullInputStream(), null, Job.of(options));
  }

  private static int sequence(Rules rules, int[] symbols) throws IOException {
    Sequence sequence = new Sequence(rules);
    for (int symbol : symbols) {
      sequence.add(symbol);
    }
    return sequence.finish();
  }

  private static Slp doubled(Input in, int times) throws IOException {
    Rules rules = new Rules(in);
    int symbol = 'a';
    for (int i = 0; i < times; i++) {
      symbol = rules.pair(symbol, symbol);
    }
    return rules.build(symbol);
  }

  @Test
  void sequencesKeepTheirOrderAndAreBalanced() throws IOException {
    for (int length = 0; length < 70; length++) {
      Rules rules = new Rules(input(Options.defaults()));
      Slp grammar = rules.build(sequence(rules, IntStream.range(0, length).toArray()));
      assertEquals(length, grammar.length());
      for (int i = 0; i < length; i++) {
        assertEquals(i, grammar.extract(i, 1)[0]);
      }
      assertTrue(1 << grammar.height() < Math.max(2, 2 * length));
    }
  }

  @Test
  void keepsToTheRuleLimit() throws IOException {
    Input in = input(Options.defaults().withMaxRules(20));
    assertEquals(20, doubled(in, 20).ruleCount());
    var refusal = assertFails(LimitExceededException.class, "20 rules", () -> doubled(in, 21));
    assertEquals(Limit.RULES, refusal.limit());
  }

  @Test
  void keepsToTheLengthLimit() throws IOException {
    Input small = input(Options.defaults().withMaxLength(1024));
    assertEquals(1024, doubled(small, 10).length());
    assertFails(LimitExceededException.class, "1024 bytes", () -> doubled(small, 11));
    Input large = input(Options.defaults().withMaxLength(Long.MAX_VALUE));
    assertEquals(1L << 62, doubled(large, 62).length());
    for (int times : new int[] {63, 64, 200}) {
      assertFails(LimitExceededException.class, "length limit", () -> doubled(large, times));
    }
  }

  @Test
  void reservesMemoryAndKeepsOnlyTheResult() throws IOException {
    Input in = input(Options.defaults().withMemoryLimit(100_000));
    Rules rules = new Rules(in);
    int root = sequence(rules, new int[1001]);
    assertTrue(in.memory().used() >= 16_000);
    assertEquals(1000, rules.build(root).ruleCount());
    assertEquals(16_000, in.memory().used());
    var refusal =
        assertThrows(LimitExceededException.class, () -> sequence(rules, new int[10_000]));
    assertEquals(Limit.MEMORY, refusal.limit());
  }
}

package dev.lz78j.codec;

import dev.lz78j.codec.engine.BatchedPhrases;
import dev.lz78j.codec.engine.Planner;
import dev.lz78j.codec.index.IndexEngine;
import dev.lz78j.codec.phrase.Factorizer;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.scan.ScanEngine;
import dev.lz78j.codec.scan.Scanner;
import dev.lz78j.codec.text.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.SlpText;
import java.io.IOException;
import java.util.Arrays;

/**
 * The greedy LZ78 factorization of the text of a grammar. An {@link IOException} here is a {@link
 * LimitExceededException} for a heap that is too small, or says that the thread was interrupted.
 */
public final class Lz78 {
  private Lz78() {}

  /** Returns the phrases, with a dictionary that never restarts. */
  public static Phrases phrases(Slp grammar) throws IOException {
    return phrases(grammar, Engine.AUTO, Integer.MAX_VALUE);
  }

  /** Returns the phrases, with a dictionary that restarts after {@code dictionaryLimit} of them. */
  public static Phrases phrases(Slp grammar, Engine engine, int dictionaryLimit)
      throws IOException {
    if (dictionaryLimit < 1) {
      throw new IllegalArgumentException("the dictionary limit must be positive");
    }
    Scheme scheme = new Scheme.Lz78(dictionaryLimit);
    MemoryBudget memory = new MemoryBudget(MemoryBudget.defaultLimit());
    Parse parse = Parse.of(grammar, memory);
    Planner.Plan plan = new Planner(parse, scheme, memory).plan(engine);
    Factorizer factorizer;
    if (plan.engine() == Engine.INDEX) {
      factorizer = IndexEngine.of(parse, plan.q(), scheme, memory);
    } else {
      parse.close();
      factorizer = new ScanEngine(Scanner.of(scheme, memory), new SlpText(grammar));
    }
    return new BatchedPhrases(factorizer, memory::close);
  }

  /** Returns the factorization as a grammar: at most two rules for each phrase. */
  public static Slp grammar(Slp grammar) throws IOException {
    Slp.Builder builder = Slp.builder();
    int[] symbols = {Slp.EMPTY};
    int count = 1;
    try (Phrases phrases = phrases(grammar)) {
      while (phrases.next()) {
        symbols = count < symbols.length ? symbols : Arrays.copyOf(symbols, 2 * count);
        symbols[count++] = builder.pair(symbols[phrases.parent()], phrases.lastByte());
      }
    }
    return builder.build(builder.sequence(Arrays.copyOfRange(symbols, 1, count)));
  }

  /** Returns the number of phrases, with a dictionary that never restarts. */
  public static long count(Slp grammar) throws IOException {
    long count = 0;
    try (Phrases phrases = phrases(grammar)) {
      while (phrases.next()) {
        count++;
      }
    }
    return count;
  }
}

package dev.lz78j.codec;

import dev.lz78j.codec.engine.BatchedPhrases;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Request;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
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
    MemoryBudget memory = MemoryBudget.shared();
    try {
      Factorization phrases = Factorization.of(grammar, new Request(scheme, engine, memory));
      return new BatchedPhrases(
          phrases,
          () -> {
            try (memory) {
              phrases.close();
            }
          });
    } catch (IOException e) {
      memory.close();
      throw e;
    }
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

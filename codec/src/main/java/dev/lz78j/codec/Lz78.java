package dev.lz78j.codec;

import dev.lz78j.codec.engine.BatchedPhrases;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Request;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.Arrays;

/**
 * Finds the LZ78 phrases of the text of a grammar, without expanding the text where that is faster.
 * For files and streams, use {@code dev.lz78j.io.Transcoder}.
 *
 * <pre>{@code
 * Slp.Builder builder = Slp.builder();
 * int ab = builder.pair('a', 'b');
 * long count = Lz78.count(builder.build(builder.pair(ab, ab))); // 3: a, b, ab
 * }</pre>
 *
 * <p>The phrases are the textbook's: each is the longest earlier phrase that matches, and one more
 * byte. The memory for them comes from the 90% of the heap, less 24 MiB, that all work of this
 * library shares by default. Everything runs on the calling thread.
 */
public final class Lz78 {
  private Lz78() {}

  /**
   * Opens the phrases of a text, with a dictionary that never restarts and {@link Engine#AUTO}.
   *
   * @param grammar a grammar of the text, of any height
   * @return a cursor before the first phrase, which the caller closes
   * @throws LimitExceededException if the heap is too small
   * @throws IOException if the thread is interrupted
   */
  public static Phrases phrases(Slp grammar) throws IOException {
    return phrases(grammar, Engine.AUTO, Integer.MAX_VALUE);
  }

  /**
   * Opens the phrases of a text, with a dictionary of bounded size.
   *
   * @param grammar a grammar of the text, of any height
   * @param engine how to find the phrases, which does not change them
   * @param dictionaryLimit the number of phrases after which the dictionary restarts, from 1;
   *     {@link Integer#MAX_VALUE} for never
   * @return a cursor before the first phrase, which the caller closes
   * @throws IllegalArgumentException if the limit is not positive
   * @throws LimitExceededException if the heap is too small
   * @throws IOException if the thread is interrupted
   */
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

  /**
   * Rewrites a grammar as the phrases of its text, with a dictionary that never restarts.
   *
   * @param grammar a grammar of the text, of any height
   * @return a grammar of the same text, with at most two rules for each phrase
   * @throws LimitExceededException if the heap is too small
   * @throws IOException if the thread is interrupted
   */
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

  /**
   * Counts the phrases of a text, with a dictionary that never restarts.
   *
   * @param grammar a grammar of the text, of any height
   * @return the number of phrases, a last incomplete one included; 0 for the empty text
   * @throws LimitExceededException if the heap is too small
   * @throws IOException if the thread is interrupted
   */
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

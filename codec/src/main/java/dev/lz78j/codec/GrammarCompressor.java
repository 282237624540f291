package dev.lz78j.codec;

import dev.lz78j.codec.grammar.StreamParser;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a stream of bytes into a grammar. It needs memory for the grammar, not for the text, so it
 * suits long and repetitive texts.
 *
 * <pre>{@code
 * GrammarCompressor compressor = new GrammarCompressor();
 * compressor.write(bytes, 0, bytes.length);
 * Slp grammar = compressor.finish();
 * }</pre>
 *
 * <p>The grammar depends on the text alone, not on the limits or the sizes of the writes. Its
 * height is O(log length), and the expected time is linear. Text without repeats takes nearly one
 * rule for each byte, and a rule takes about 50 bytes at the peak.
 *
 * <p>The parsing is locally consistent: where the text is cut depends only on the bytes nearby, so
 * a repeat is cut as before, except at its ends, and gets the same rules. The text is first cut
 * into chunks, and a chunk that was seen lately costs one comparison. Equal hashes are always
 * confirmed by comparing.
 *
 * <p>An instance is for one text, and for one thread at a time.
 */
public final class GrammarCompressor {
  private final StreamParser parser;
  private @Nullable IOException failure;
  private @Nullable Slp result;

  /**
   * Creates a compressor without limits of its own. It shares 90% of the heap, less 24 MiB, with
   * all other work of this library that has no memory limit.
   */
  public GrammarCompressor() {
    parser = new StreamParser(MemoryBudget.shared().account("the grammar"), Integer.MAX_VALUE);
  }

  /**
   * Creates a compressor that fails with a {@link LimitExceededException} past either limit.
   *
   * @param memoryLimit the most bytes that it may allocate, from 0
   * @param maxRules the most rules that it may make, from 0; it never makes more than 2^29
   * @throws IllegalArgumentException if a limit is negative
   */
  public GrammarCompressor(long memoryLimit, int maxRules) {
    if (memoryLimit < 0 || maxRules < 0) {
      throw new IllegalArgumentException(
          "a limit is negative: " + memoryLimit + " bytes, " + maxRules + " rules");
    }
    parser = new StreamParser(new MemoryBudget(memoryLimit).account("the grammar"), maxRules);
  }

  /**
   * Appends bytes to the text. After an {@link IOException}, every call throws it again.
   *
   * @param bytes an array, which may be reused after the call
   * @param offset the index of the first byte to append
   * @param length the number of bytes, which may be 0
   * @throws LimitExceededException if the grammar outgrows a limit
   * @throws IOException if the thread is interrupted, as a {@link java.io.InterruptedIOException}
   * @throws IndexOutOfBoundsException if the range is not inside the array
   * @throws IllegalStateException if the text is finished
   */
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (result != null) {
      throw new IllegalStateException("the text is finished");
    }
    checkHealthy();
    try {
      parser.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /**
   * Ends the text. A second call returns the same grammar.
   *
   * @return a grammar of all the bytes that were written
   * @throws LimitExceededException if the grammar outgrows a limit
   * @throws IOException if the thread is interrupted, or an earlier call has failed
   */
  public Slp finish() throws IOException {
    checkHealthy();
    if (result == null) {
      try {
        result = parser.finish();
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
    return result;
  }

  private void checkHealthy() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }
}

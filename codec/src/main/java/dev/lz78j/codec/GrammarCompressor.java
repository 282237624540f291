package dev.lz78j.codec;

import dev.lz78j.codec.grammar.StreamParser;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a stream of bytes into a grammar, in memory that follows the grammar and not the text.
 *
 * <pre>{@code
 * GrammarCompressor compressor = new GrammarCompressor();
 * compressor.write(bytes, 0, bytes.length);
 * Slp grammar = compressor.finish();
 * }</pre>
 *
 * <p>The parsing is locally consistent: where the text is cut depends only on what is near, so a
 * repeat is cut as before, except at its ends, and gets the same rules. The text is first cut into
 * chunks, and a chunk that was seen lately costs one comparison. No hash is trusted.
 *
 * <p>The grammar depends on the text alone, not on the limits or the sizes of the writes. Its
 * height is O(log length). Expected time is linear. Text without repeats takes most of a rule for
 * each byte, and a rule takes about 50 bytes at the peak. Not safe for use by several threads.
 */
public final class GrammarCompressor {
  private final StreamParser parser;
  private @Nullable IOException failure;
  private @Nullable Slp result;

  /** Creates a compressor that shares most of the heap with the other jobs that have no limit. */
  public GrammarCompressor() {
    parser = new StreamParser(MemoryBudget.shared().account("the grammar"), Integer.MAX_VALUE);
  }

  /**
   * Creates a compressor that refuses to use more than {@code memoryLimit} bytes, or to make more
   * than {@code maxRules} rules. It never makes more than 2^29.
   *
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
   * @throws LimitExceededException if the grammar outgrows a limit
   * @throws java.io.InterruptedIOException if the thread is interrupted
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
   * Ends the text and returns its grammar. A second call returns the same.
   *
   * @throws LimitExceededException if the grammar outgrows a limit
   * @throws java.io.InterruptedIOException if the thread is interrupted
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

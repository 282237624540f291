package dev.lz78j.codec;

import dev.lz78j.codec.grammar.ChunkCache;
import dev.lz78j.codec.grammar.Chunker;
import dev.lz78j.codec.grammar.ParsingLevel;
import dev.lz78j.codec.grammar.SharedRules;
import dev.lz78j.codec.support.Interrupts;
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
  private final SharedRules rules;
  private final ChunkCache cache;
  private final ParsingLevel withinChunk;
  private final ParsingLevel acrossChunks;
  private final byte[] pending = new byte[4 * Chunker.MAX_LENGTH];
  private int pendingCount;
  private @Nullable IOException failure;
  private @Nullable Slp result;

  /** Creates a compressor that may use most of the heap. */
  public GrammarCompressor() {
    this(MemoryBudget.defaultLimit(), Integer.MAX_VALUE);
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
    MemoryBudget memory = new MemoryBudget(memoryLimit).account("the grammar");
    rules = new SharedRules(memory, maxRules);
    cache = new ChunkCache(memory);
    withinChunk = new ParsingLevel(rules);
    acrossChunks = new ParsingLevel(rules);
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
      for (int done = 0; done < length; ) {
        int count = Math.min(length - done, pending.length - pendingCount);
        System.arraycopy(bytes, offset + done, pending, pendingCount, count);
        pendingCount += count;
        done += count;
        if (pendingCount == pending.length) {
          parseWhileAtLeast(Chunker.MAX_LENGTH);
        }
      }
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
        parseWhileAtLeast(1);
        cache.drop();
        result = rules.build(acrossChunks.finish());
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

  /** Takes chunks off the pending bytes as long as {@code enough} of them are left. */
  private void parseWhileAtLeast(int enough) throws IOException {
    Interrupts.check();
    int start = 0;
    while (pendingCount - start >= enough) {
      int end = Chunker.cut(pending, start, pendingCount);
      acrossChunks.add(symbolOfChunk(start, end));
      start = end;
    }
    pendingCount -= start;
    System.arraycopy(pending, start, pending, 0, pendingCount);
  }

  private int symbolOfChunk(int start, int end) throws IOException {
    int symbol = cache.find(pending, start, end);
    if (symbol == Slp.EMPTY) {
      for (int i = start; i < end; i++) {
        withinChunk.add(pending[i] & 0xff);
      }
      symbol = withinChunk.finish();
      cache.put(pending, start, end, symbol, rules.count());
    }
    return symbol;
  }
}

package dev.lz78j.codec.grammar;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;

/**
 * Cuts a stream of bytes into chunks, and parses within and across them until one symbol is left.
 */
public final class StreamParser {
  private final MemoryBudget memory;
  private final SharedRules rules;
  private final ChunkCache cache;
  private final ParsingLevel withinChunk;
  private final ParsingLevel acrossChunks;
  private final byte[] pending = new byte[4 * Chunker.MAX_LENGTH];
  private int pendingCount;

  /** Makes at most {@code maxRules} rules, and closes {@code memory} when it is finished. */
  public StreamParser(MemoryBudget memory, int maxRules) {
    this.memory = memory;
    rules = new SharedRules(memory, maxRules);
    cache = new ChunkCache(memory);
    withinChunk = new ParsingLevel(rules);
    acrossChunks = new ParsingLevel(rules);
  }

  /** Appends bytes to the text. */
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, pending.length - pendingCount);
      System.arraycopy(bytes, offset + done, pending, pendingCount, count);
      pendingCount += count;
      done += count;
      if (pendingCount == pending.length) {
        parseWhileAtLeast(Chunker.MAX_LENGTH);
      }
    }
  }

  /** Ends the text and returns its grammar. The parser is unusable afterwards. */
  public Slp finish() throws IOException {
    try (memory) {
      parseWhileAtLeast(1);
      cache.drop();
      return rules.build(acrossChunks.finish());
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

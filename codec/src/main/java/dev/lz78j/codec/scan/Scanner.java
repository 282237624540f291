package dev.lz78j.codec.scan;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.LzwCodes;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.text.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;

/**
 * Finds phrases in a text that arrives in pieces of any size. It can stop inside a phrase, so it
 * holds a small buffer and the dictionary, however long the phrases are.
 */
public abstract sealed class Scanner permits Lz78Scanner, LzwScanner {
  private static final int MIN_BUFFER = 1 << 8;
  private static final int MAX_BUFFER = 1 << 18;

  /** Unscanned text is in [position, limit). Behind the limit is room for reading a whole chunk. */
  byte[] buffer = new byte[MIN_BUFFER + ChunkTrie.CHUNK];

  int position;
  int limit;

  /** The position in the text of the buffer's first byte. */
  long base;

  Scanner(long start) {
    base = start;
  }

  /** Returns a scanner at the start of a text. */
  public static Scanner of(Scheme scheme, MemoryBudget memory) throws LimitExceededException {
    return scheme instanceof Scheme.Lzw lzw
        ? new LzwScanner(new LzwCodes(lzw), 0)
        : Lz78Scanner.start(scheme.capacity(), memory);
  }

  /** Returns whether the buffer has to be {@linkplain #scan scanned} before it takes more text. */
  public final boolean isFull() {
    return limit == buffer.length - ChunkTrie.CHUNK;
  }

  /** Takes as many of these bytes as fit, and returns how many. */
  public final int accept(byte[] text, int offset, int length) {
    int count = Math.min(length, room());
    System.arraycopy(text, offset, buffer, limit, count);
    limit += count;
    return count;
  }

  /** Takes some bytes from {@code text}, or returns false at its end. */
  public final boolean accept(TextSource text) throws IOException {
    int room = room();
    int count = text.read(buffer, limit, room);
    limit += Math.max(count, 0);
    return count >= 0;
  }

  /**
   * Appends to {@code out} the phrases that are certain, whatever text follows.
   *
   * @return true if it stopped because the batch is full, and is to be called again
   */
  public abstract boolean scan(PhraseBatch out) throws IOException;

  /**
   * After a complete scan, appends the phrase that would be the last if the text ended here. There
   * is one unless the text is empty. With LZ78, more text may still follow.
   */
  public abstract void addLastPhrase(PhraseBatch out);

  /**
   * Does a little work that the scan would soon have to do, and returns false if there is none.
   * This is optional, and the only method that another thread may call.
   */
  public boolean help() {
    return false;
  }

  /** Returns the position in the text up to which it is scanned. */
  public final long position() {
    return base + position;
  }

  private int room() {
    if (isFull()) {
      int size = Math.min(MAX_BUFFER, 4 * limit) + ChunkTrie.CHUNK;
      byte[] target = size > buffer.length ? new byte[size] : buffer;
      System.arraycopy(buffer, position, target, 0, limit - position);
      buffer = target;
      base += position;
      limit -= position;
      position = 0;
    }
    return buffer.length - ChunkTrie.CHUNK - limit;
  }
}

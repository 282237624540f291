package dev.lz78j.codec.scan;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.codec.trie.ChunkTrie;
import java.io.IOException;

/**
 * Finds phrases in a text that arrives in pieces of any size. It can stop inside a phrase, so it
 * holds a small buffer and the dictionary, however long the phrases are.
 */
public abstract sealed class Scanner implements AutoCloseable
    permits Lz78Scanner, LzwScanner, LzjdScanner {
  /** A message of 1 KiB fits, and leaves room for the read that finds its end. */
  private static final int MIN_BUFFER = (1 << 10) + 8;

  private static final int MAX_BUFFER = 1 << 18;

  /** Unscanned text is in [position, limit). Behind the limit is room for reading a whole chunk. */
  byte[] buffer = new byte[MIN_BUFFER + ChunkTrie.CHUNK];

  int position;
  int limit;

  /** The position in the text of the buffer's first byte. */
  long base;

  /** The position in the text of the phrase that is being matched. */
  long phraseStart;

  final Checkpoint checkpoint;

  Scanner(Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
    base = checkpoint.position();
    phraseStart = base;
  }

  /** Returns a scanner for the text from {@code checkpoint} on. */
  public static Scanner of(Checkpoint checkpoint, MemoryBudget memory)
      throws LimitExceededException {
    if (checkpoint.scheme() instanceof Scheme.Lzjd) {
      return new LzjdScanner(checkpoint);
    }
    return checkpoint.scheme() instanceof Scheme.Lzw
        ? new LzwScanner(checkpoint)
        : new Lz78Scanner(checkpoint, memory);
  }

  /** After a complete scan, reads once from {@code text}, and returns what that does. */
  public final int accept(TextSource text) throws IOException {
    int room = room();
    int count = text.read(buffer, limit, room);
    limit += Math.max(count, 0);
    return count;
  }

  /**
   * Appends to {@code out} the phrases that are certain, whatever text follows.
   *
   * @return true if it stopped because the batch is full, and is to be called again
   */
  public abstract boolean scan(PhraseBatch out) throws IOException;

  /**
   * After a complete scan, appends the phrase that would be the last if the text ended here. There
   * is one unless the text is empty, or the scheme LZJD. With LZ78, more text may still follow.
   */
  public abstract void addLastPhrase(PhraseBatch out);

  /** Returns whether the scanner has what {@link #stop} needs. */
  public boolean canStop() {
    return true;
  }

  /**
   * Moves the checkpoint to the start of the unfinished phrase, and returns the text that was taken
   * from there on. The scanner can still go on, unless another engine uses the checkpoint.
   */
  public byte[] stop() throws LimitExceededException {
    checkpoint.moveTo(phraseStart);
    int matched = (int) (base + position - phraseStart);
    byte[] text = new byte[matched + limit - position];
    spellMatch(text);
    System.arraycopy(buffer, position, text, matched, limit - position);
    return text;
  }

  /** Puts the bytes that the unfinished phrase has matched at the start of {@code target}. */
  abstract void spellMatch(byte[] target);

  /** Gives back the memory of the tables. The checkpoint keeps its own. */
  @Override
  public void close() {}

  /** Returns the position in the text up to which it is scanned. */
  public final long position() {
    return base + position;
  }

  private int room() {
    if (limit == buffer.length - ChunkTrie.CHUNK) {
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

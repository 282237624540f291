package dev.lz78j.codec.scan;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.phrase.SeenHashes;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.codec.trie.ChunkTrie;
import dev.lz78j.codec.trie.LeanTrie;
import java.io.IOException;
import java.util.Arrays;

/**
 * Finds phrases in a text that arrives in pieces of any size. It holds the dictionary, and the text
 * from the start of the unfinished phrase on.
 */
public abstract sealed class Scanner implements AutoCloseable
    permits Lz78Scanner, LzwScanner, LzjdScanner {
  /** The buffer starts small, for short messages, and grows with the text. */
  private static final int MIN_BUFFER = 1 << 8;

  private static final int USUAL_BUFFER = 1 << 16;

  /** Unscanned text is in [position, limit). Behind the limit is room for reading a whole chunk. */
  byte[] buffer = new byte[MIN_BUFFER + ChunkTrie.CHUNK];

  int position;
  int limit;

  /** The position in the text of the buffer's first byte. */
  long base;

  /** Where in the buffer the phrase starts that is being matched. */
  int phraseStart;

  final Checkpoint checkpoint;

  Scanner(Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
    base = checkpoint.position();
  }

  /** Returns a scanner for the text from {@code checkpoint} on. */
  public static Scanner of(Checkpoint checkpoint, MemoryBudget memory) {
    if (checkpoint.scheme() instanceof Scheme.Lzjd) {
      return new LzjdScanner(checkpoint);
    }
    return checkpoint.scheme() instanceof Scheme.Lzw
        ? new LzwScanner(checkpoint)
        : new Lz78Scanner(checkpoint, memory);
  }

  /** Returns the least memory that a scanner needs for each phrase of its dictionary. */
  public static int leastBytesPerPhrase(Scheme scheme) {
    return scheme instanceof Scheme.Lzjd ? SeenHashes.PHRASE_BYTES : LeanTrie.PHRASE_BYTES;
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

  /** Does the same at the end of the text, and tells the checkpoint whether that is unfinished. */
  public void end(PhraseBatch out) {
    addLastPhrase(out);
  }

  /**
   * Moves the checkpoint to the start of the unfinished phrase, and returns the text that was taken
   * from there on.
   */
  public byte[] stop() throws LimitExceededException {
    checkpoint.moveTo(base + phraseStart);
    return Arrays.copyOfRange(buffer, phraseStart, limit);
  }

  /** Gives back the memory of the tables. The checkpoint keeps its own. */
  @Override
  public void close() {}

  /** Returns the position in the text up to which it is scanned. */
  public final long position() {
    return base + position;
  }

  private int room() {
    if (limit == buffer.length - ChunkTrie.CHUNK) {
      int kept = limit - phraseStart;
      int size =
          (int) Math.max(Math.min(USUAL_BUFFER, Long.highestOneBit(base / 4)), 2L * kept)
              + ChunkTrie.CHUNK;
      byte[] target = size > buffer.length ? new byte[size] : buffer;
      System.arraycopy(buffer, phraseStart, target, 0, kept);
      buffer = target;
      base += phraseStart;
      position -= phraseStart;
      phraseStart = 0;
      limit = kept;
    }
    return buffer.length - ChunkTrie.CHUNK - limit;
  }
}

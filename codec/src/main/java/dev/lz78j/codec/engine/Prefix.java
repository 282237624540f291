package dev.lz78j.codec.engine;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import java.util.Arrays;

/**
 * The LZ78 dictionary of a whole text, from which that text followed by any other can be
 * factorized. Any number of threads may go on from it.
 */
public final class Prefix implements AutoCloseable {
  private static final int PIECE = 1 << 8;

  private final int capacity;

  /** The entries before the last phrase, which a text that follows may lengthen. */
  private final Dictionary dictionary;

  private long phrases;
  private int lastParent;
  private byte lastByte;

  /** Starts with the empty text. */
  public Prefix(Scheme.Lz78 scheme, MemoryBudget memory) {
    capacity = scheme.capacity();
    dictionary = new Dictionary(memory);
  }

  /** Takes the next phrases of the text. */
  public void add(PhraseBatch batch) throws LimitExceededException {
    for (int i = 0; i < batch.size(); i++) {
      if (phrases++ > 0) {
        enter(dictionary, lastParent, lastByte);
      }
      lastParent = batch.parent(i);
      lastByte = batch.lastByte(i);
    }
  }

  /** Returns the number of phrases. The last is counted here however it goes on. */
  public long phrases() {
    return phrases;
  }

  /**
   * Finishes the last phrase with the start of {@code text}, and moves a new {@code checkpoint}
   * behind it. Returns what it has read beyond that.
   */
  byte[] continueWith(TextSource text, Checkpoint checkpoint) throws IOException {
    if (phrases == 0) {
      return new byte[0];
    }
    byte[] piece = new byte[PIECE];
    piece[0] = lastByte;
    int at = 0;
    int end = 1;
    long taken = 0;
    int node = lastParent;
    // A child comes after its parent, so one pass over the entries walks down the trie.
    for (int i = node; i < dictionary.size() && end > 0; i++) {
      if (dictionary.parent(i) == node && dictionary.lastByte(i) == piece[at]) {
        node = i + 1;
        if (++at == end) {
          at = 0;
          end = text.read(piece, 0, PIECE);
        }
        taken += end > 0 ? 1 : 0;
      }
    }
    checkpoint.moveTo(taken);
    if (end < 0) {
      return new byte[0];
    }
    checkpoint.dictionary().copy(dictionary);
    enter(checkpoint.dictionary(), node, piece[at]);
    return Arrays.copyOfRange(piece, at + 1, end);
  }

  private void enter(Dictionary entries, int parent, byte next) throws LimitExceededException {
    if (entries.size() + 1 == capacity) {
      entries.clear();
    } else {
      entries.add(parent, next);
    }
  }

  @Override
  public void close() {
    dictionary.close();
  }
}

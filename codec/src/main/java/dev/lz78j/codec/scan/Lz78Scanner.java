package dev.lz78j.codec.scan;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.text.MemoryBudget;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Scans for LZ78 phrases with a {@link ChunkTrie}: O(length / 8) overlapping probes a phrase. */
public final class Lz78Scanner extends Scanner {
  /** From this many phrases on, the dictionary is too large for the cache. */
  private static final int SCOUTED_SIZE = 1 << 17;

  private final int capacity;
  private final ChunkTrie trie;
  private @Nullable Scouts scouts;
  private int size;
  private long phraseStart;

  Lz78Scanner(int capacity, long start, MemoryBudget memory) throws LimitExceededException {
    super(start);
    this.capacity = capacity;
    trie = new ChunkTrie(capacity, memory);
    phraseStart = start;
  }

  /** Returns a scanner that goes on at the phrase boundary {@code start} with a dictionary. */
  public static Scanner resume(int capacity, Dictionary dictionary, long start, MemoryBudget memory)
      throws IOException {
    MemoryBudget account = memory.account("the dictionary");
    Lz78Scanner scanner = new Lz78Scanner(capacity, start, account);
    try {
      scanner.trie.load(dictionary);
    } catch (LimitExceededException e) {
      account.close();
      throw e;
    }
    scanner.size = dictionary.size();
    return scanner;
  }

  @Override
  public boolean scan(PhraseBatch out) throws LimitExceededException {
    // The newest byte is never matched, so that it can end the last phrase, new or repeated.
    int last = limit - 1;
    while (position <= last && !out.isFull()) {
      int end = match(last);
      if (end == last) {
        position = end - trie.tailLength();
        return false;
      }
      position = end + 1;
      out.add(trie.phrase(), buffer[end], (int) (base + position - phraseStart));
      phraseStart = base + position;
      if (++size == capacity) {
        trie.clear();
        scouts = null;
        size = 0;
      } else {
        trie.add(size);
        trie.moveToRoot();
      }
    }
    return out.isFull();
  }

  /** Moves the trie's finger down, and returns the index of the first byte that is not matched. */
  private int match(int last) {
    if (size >= SCOUTED_SIZE && base + position == phraseStart) {
      scouts = scouts == null ? new Scouts(trie) : scouts;
      int length = scouts.match(buffer, position, last, phraseStart);
      if (length >= 0) {
        return position + length;
      }
    }
    return trie.descend(buffer, position, last);
  }

  @Override
  public void addLastPhrase(PhraseBatch out) {
    if (position < limit) {
      out.add(trie.phrase(), buffer[limit - 1], (int) (base + limit - phraseStart));
    }
  }
}

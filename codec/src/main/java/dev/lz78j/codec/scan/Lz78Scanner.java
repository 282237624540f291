package dev.lz78j.codec.scan;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.text.MemoryBudget;
import java.io.IOException;

/** Scans for LZ78 phrases with a {@link ChunkTrie}: O(length / 8) overlapping probes a phrase. */
public final class Lz78Scanner extends Scanner {
  private final int capacity;
  private final ChunkTrie trie;
  private final Draft draft;
  private int size;
  private long phraseStart;

  Lz78Scanner(int capacity, long start, MemoryBudget memory) throws LimitExceededException {
    super(start);
    this.capacity = capacity;
    trie = new ChunkTrie(capacity, memory);
    draft = new Draft(trie);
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
      if (base + position == phraseStart && scanByDraft(last, out)) {
        continue;
      }
      int end = trie.descend(buffer, position, last);
      if (end == last) {
        position = end - trie.tailLength();
        return false;
      }
      position = end + 1;
      out.add(trie.phrase(), buffer[end], (int) (base + position - phraseStart));
      phraseStart = base + position;
      if (++size == capacity) {
        trie.clear();
        size = 0;
      } else {
        trie.add(size);
        trie.moveToRoot();
      }
    }
    return out.isFull();
  }

  /** Finds some phrases the fast way. Returns false if the next one needs the exact way. */
  private boolean scanByDraft(int last, PhraseBatch out) throws LimitExceededException {
    // The phrase that fills the dictionary is left out, since it is not added.
    int guessed = draft.guess(buffer, position, last, capacity - 1 - size);
    int confirmed = draft.confirm(buffer, size + 1, out);
    size += confirmed;
    position = draft.start(confirmed);
    phraseStart = base + position;
    return confirmed == guessed && guessed > 0;
  }

  @Override
  public void addLastPhrase(PhraseBatch out) {
    if (position < limit) {
      out.add(trie.phrase(), buffer[limit - 1], (int) (base + limit - phraseStart));
    }
  }
}

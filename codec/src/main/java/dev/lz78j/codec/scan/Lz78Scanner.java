package dev.lz78j.codec.scan;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.trie.ByteTrie;
import dev.lz78j.codec.trie.ChunkTrie;
import dev.lz78j.codec.trie.Trie;
import java.io.IOException;

/**
 * Scans for LZ78 phrases. It starts in a {@link ByteTrie}, and if walks grow long a {@link
 * ChunkTrie} takes over. A walk finds any phrase, and the byte trie finds most of them many at a
 * time.
 */
final class Lz78Scanner extends Scanner {
  /** A chunk trie needs no list of its entries, so that is kept only with this much to spare. */
  private static final long SPARE_BYTES_PER_ENTRY = 64;

  private static final long SPARE_BYTES = 4 << 20;

  private final int capacity;
  private final Dictionary dictionary;
  private final MemoryBudget memory;
  private Trie trie;

  private int size;
  private boolean isListed = true;

  Lz78Scanner(Checkpoint checkpoint, MemoryBudget budget) throws LimitExceededException {
    super(checkpoint);
    capacity = checkpoint.scheme().capacity();
    dictionary = checkpoint.dictionary();
    size = dictionary.size();
    memory = budget.account("the dictionary");
    trie = new ByteTrie(capacity, dictionary, memory);
  }

  @Override
  public boolean scan(PhraseBatch out) throws IOException {
    // The newest byte is never matched, so that it can end the last phrase, new or repeated.
    int last = limit - 1;
    while (position <= last && !out.isFull()) {
      if (base + position == phraseStart && scanMany(last, out)) {
        continue;
      }
      if (!scanByWalk(last, out)) {
        return false;
      }
    }
    return out.isFull();
  }

  @Override
  public void addLastPhrase(PhraseBatch out) {
    if (position < limit) {
      out.add(trie.label(), buffer[limit - 1], (int) (base + limit - phraseStart));
    }
  }

  @Override
  public boolean canStop() {
    return isListed;
  }

  @Override
  void spellMatch(byte[] target) {
    int length = (int) (base + position - phraseStart) + trie.tailLength();
    for (int phrase = trie.label(); length > 0; phrase = dictionary.parent(phrase - 1)) {
      target[--length] = dictionary.lastByte(phrase - 1);
    }
  }

  @Override
  public void close() {
    memory.close();
  }

  /** Moves the entries to a chunk trie. Only between two phrases. */
  void useChunkTrie() throws IOException {
    if (trie instanceof ByteTrie bytes) {
      bytes.close();
      ChunkTrie chunks = new ChunkTrie(capacity, memory);
      chunks.load(dictionary);
      trie = chunks;
    }
  }

  /** Finds some phrases. Returns false if the next one needs a walk. */
  private boolean scanMany(int last, PhraseBatch out) throws IOException {
    int before = out.size();
    // The phrase that fills the dictionary is not added, and is left to a walk.
    int wanted = Math.min(capacity - 1 - size, out.room());
    if (trie instanceof ByteTrie bytes && bytes.prepare()) {
      startPhraseAt(bytes.addMany(buffer, position, last, wanted, out));
      count(out, before);
      return out.size() > before;
    }
    useChunkTrie();
    if (isListed && memory.available() < SPARE_BYTES + SPARE_BYTES_PER_ENTRY * size) {
      isListed = false;
      dictionary.close();
    }
    return false;
  }

  /** Finds a phrase. Returns false if the text runs out. */
  private boolean scanByWalk(int last, PhraseBatch out) throws LimitExceededException {
    int end = trie.descend(buffer, position, last);
    if (end == last) {
      position = end - trie.tailLength();
      return false;
    }
    out.add(trie.label(), buffer[end], (int) (base + end + 1 - phraseStart));
    startPhraseAt(end + 1);
    if (size + 1 == capacity) {
      restart();
    } else {
      count(out, out.size() - 1);
      trie.add(buffer[end], size);
      trie.moveToRoot();
    }
    return true;
  }

  /** Takes the phrases of {@code out} from index {@code from} on as entries. */
  private void count(PhraseBatch out, int from) throws LimitExceededException {
    size += out.size() - from;
    if (isListed) {
      dictionary.addAll(out, from);
    }
  }

  private void startPhraseAt(int index) {
    position = index;
    phraseStart = base + index;
  }

  private void restart() {
    trie.clear();
    dictionary.clear();
    isListed = true;
    size = 0;
  }
}

package dev.lz78j.codec.scan;

import static java.util.Objects.requireNonNull;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.support.Loan;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.trie.ByteTrie;
import dev.lz78j.codec.trie.ChunkTrie;
import dev.lz78j.codec.trie.LeanTrie;
import dev.lz78j.codec.trie.Trie;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Scans for LZ78 phrases. It starts in a {@link ByteTrie}, and if walks grow long a {@link
 * ChunkTrie} takes over. Both are on loan: when that is refused or called in, the scan goes on in a
 * {@link LeanTrie}. A walk finds any phrase, and the byte trie finds most of them many at a time.
 */
final class Lz78Scanner extends Scanner {
  private final int capacity;
  private final Dictionary dictionary;
  private final LeanTrie lean;
  private final Loan loan;

  /** Belongs to whoever uses the loan. */
  private @Nullable Trie fast;

  private boolean isLean = true;

  /** Lean phrases must repay the building of two tries before a fast one is tried again. */
  private long phrasesUntilRetry;

  /** The phrase that the walk had reached when the text ran out. */
  private int matched;

  Lz78Scanner(Checkpoint checkpoint, MemoryBudget memory) {
    super(checkpoint);
    capacity = checkpoint.scheme().capacity();
    dictionary = checkpoint.dictionary();
    lean = new LeanTrie(dictionary, memory);
    loan = memory.borrow("the dictionary", () -> fast = null);
  }

  @Override
  public boolean scan(PhraseBatch out) throws IOException {
    long entries = Math.min(capacity - 1, (long) dictionary.size() + out.room());
    dictionary.reserve(entries);
    loan.beginUse();
    try {
      if (isLean && phrasesUntilRetry <= 0 && ByteTrie.fits(dictionary.size(), loan.memory())) {
        beginFast();
      }
      if (fast != null) {
        return scanFast(out);
      }
    } catch (LimitExceededException e) {
      loan.callIn();
    } finally {
      loan.endUse();
    }
    return scanLean(entries, out);
  }

  @Override
  public void addLastPhrase(PhraseBatch out) {
    if (position < limit) {
      out.add(matched, buffer[limit - 1], limit - phraseStart);
    }
  }

  @Override
  public void end(PhraseBatch out) {
    addLastPhrase(out);
    checkpoint.end(position < limit && dictionary.contains(matched, buffer[limit - 1]));
  }

  @Override
  public void close() {
    loan.close();
    lean.close();
  }

  private void beginFast() throws LimitExceededException {
    isLean = false;
    lean.close();
    position = phraseStart;
    fast = new ByteTrie(capacity, dictionary, loan.memory());
  }

  private boolean scanFast(PhraseBatch out) throws IOException {
    if (fast instanceof ByteTrie bytes) {
      bytes.expectGrowth((double) checkpoint.expectedLength() / (double) (position() + 1));
    }
    while (position < limit && !out.isFull()) {
      if (position == phraseStart && fast instanceof ByteTrie bytes) {
        if (!bytes.prepare()) {
          useChunkTrie(bytes);
        } else if (scanMany(bytes, out)) {
          continue;
        }
      }
      if (!scanByWalk(requireNonNull(fast), out)) {
        return false;
      }
    }
    return out.isFull();
  }

  private boolean scanLean(long entries, PhraseBatch out) throws LimitExceededException {
    lean.makeRoom(entries);
    if (!isLean) {
      isLean = true;
      phrasesUntilRetry = entries;
      lean.moveToRoot();
      position = phraseStart;
    }
    while (position < limit && !out.isFull() && scanByWalk(lean, out)) {
      phrasesUntilRetry--;
    }
    return out.isFull();
  }

  private void useChunkTrie(ByteTrie bytes) throws IOException {
    bytes.close();
    ChunkTrie chunks = new ChunkTrie(capacity, loan.memory());
    chunks.load(dictionary);
    fast = chunks;
  }

  /** Finds some phrases. Returns false if the next one needs a walk. */
  private boolean scanMany(ByteTrie bytes, PhraseBatch out) throws LimitExceededException {
    int before = out.size();
    // The phrase that fills the dictionary is not added, and is left to a walk.
    int wanted = Math.min(capacity - 1 - dictionary.size(), out.room());
    position = phraseStart = bytes.addMany(buffer, position, limit - 1, wanted, out);
    dictionary.addAll(out, before);
    return out.size() > before;
  }

  /** Finds a phrase. Returns false if the text runs out. */
  private boolean scanByWalk(Trie trie, PhraseBatch out) throws LimitExceededException {
    // The newest byte is never matched, so that it can end the last phrase, new or repeated.
    int end = trie.descend(buffer, position, limit - 1);
    matched = trie.label();
    if (end == limit - 1) {
      position = end - trie.tailLength();
      return false;
    }
    out.add(matched, buffer[end], end + 1 - phraseStart);
    position = phraseStart = end + 1;
    if (dictionary.size() + 1 == capacity) {
      trie.clear();
      dictionary.clear();
    } else {
      dictionary.add(matched, buffer[end]);
      trie.add(buffer[end], dictionary.size());
      trie.moveToRoot();
    }
    return true;
  }
}

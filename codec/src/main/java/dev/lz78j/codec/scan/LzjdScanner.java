package dev.lz78j.codec.scan;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.Murmur3;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.SeenHashes;

/**
 * Scans for LZJD phrases with no trie: each prefix is looked up by its hash. That follows from the
 * text alone, so the processor has the loads of a phrase under way at once.
 */
final class LzjdScanner extends Scanner {
  private final SeenHashes seen;
  private long state = Murmur3.EMPTY;
  private int length;

  LzjdScanner(Checkpoint checkpoint) {
    super(checkpoint);
    seen = checkpoint.hashes();
    checkpoint.dictionary().close();
  }

  @Override
  public boolean scan(PhraseBatch out) throws LimitExceededException {
    seen.makeRoom(out.room());
    while (!out.isFull()) {
      if (!finishPhrase()) {
        return false;
      }
      out.addHash(Murmur3.hash(state, length), length);
      state = Murmur3.EMPTY;
      length = 0;
      phraseStart = position;
    }
    return true;
  }

  /** Returns false if the text runs out first. */
  private boolean finishPhrase() {
    byte[] text = buffer;
    long hashed = state;
    int count = length;
    int at = position;
    boolean isNew = false;
    while (at < limit && !isNew) {
      hashed = Murmur3.append(hashed, text[at++], ++count);
      isNew = seen.add(Murmur3.hash(hashed, count));
    }
    state = hashed;
    length = count;
    position = at;
    return isNew;
  }

  @Override
  public void addLastPhrase(PhraseBatch out) {}
}

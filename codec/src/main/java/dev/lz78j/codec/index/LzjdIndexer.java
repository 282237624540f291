package dev.lz78j.codec.index;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.Murmur3;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.SeenHashes;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import java.io.IOException;
import java.util.Arrays;

/**
 * The index engine for LZJD. The hash of a node follows from the state of its parent, in O(1) time.
 * A node whose hash is not new is added all the same, and its phrase is matched again and goes on.
 * That also brings back, one by one, the nodes that a scanner did not list.
 */
final class LzjdIndexer extends IndexEngine {
  /** The text's last byte is never matched, so that it can end the last phrase. */
  private static final int RESERVED = 1;

  private static final int PAGE_BITS = 12;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private final Dictionary dictionary;
  private final SeenHashes seen;
  private final MemoryBudget memory;
  private final PhraseBatch proposed = new PhraseBatch();
  private final int[] hashes = new int[PhraseBurst.MAX_PHRASES];

  /** The state of each node's hash, in pages. */
  private long[][] states = new long[1][];

  private int pageCount;

  /** How many phrases to propose. Those behind a collision are lost work. */
  private int burst = 1;

  LzjdIndexer(Parse parse, Checkpoint checkpoint, boolean isFollowed, MemoryBudget budget) {
    super(parse, checkpoint, isFollowed, RESERVED, budget);
    dictionary = checkpoint.dictionary();
    seen = checkpoint.hashes();
    memory = budget.account("the states of the hashes");
  }

  @Override
  void begin() throws IOException {
    reserve(0);
    try (MemoryBudget scratch = memory.account("the dictionary")) {
      // Only a length's lowest bits matter to a state.
      byte[] lengths = scratch.bytes(dictionary.size() + 1L);
      for (int i = 0; i < dictionary.size(); i++) {
        Interrupts.check(i);
        lengths[i + 1] = (byte) (lengths[dictionary.parent(i)] + 1);
        define(i + 1, dictionary.parent(i), dictionary.lastByte(i), lengths[i + 1]);
      }
    }
  }

  @Override
  boolean factorizeSome(PhraseIndex index, PhraseBatch out) throws LimitExceededException {
    reserve(burst);
    proposed.clear();
    index.propose(position, Math.min(burst, Math.min(out.room(), proposed.room())), proposed);
    int count = proposed.size();
    if (count == 0) {
      return factorizeOne(index, out);
    }
    int first = dictionary.size() + 1;
    for (int i = 0; i < count; i++) {
      long state = define(first + i, proposed.parent(i), proposed.lastByte(i), proposed.length(i));
      hashes[i] = Murmur3.hash(state, proposed.length(i));
    }
    seen.prefetch(hashes, count);
    int kept = 0;
    boolean isNew = true;
    for (; kept < count && isNew; kept++) {
      isNew =
          add(
              proposed.parent(kept),
              proposed.lastByte(kept),
              proposed.length(kept),
              hashes[kept],
              out);
    }
    index.keep(kept, first);
    if (!isNew) {
      index.rewind();
    }
    burst =
        isNew || kept > burst / 8 + 1 ? Math.min(hashes.length, 2 * burst) : Math.max(1, burst / 2);
    return true;
  }

  private boolean factorizeOne(PhraseIndex index, PhraseBatch out) throws LimitExceededException {
    int length = index.match(position) + 1;
    boolean isLast = position + length == textLength;
    if (isLast && isFollowed) {
      return false;
    }
    int node = dictionary.size() + 1;
    int hash = Murmur3.hash(define(node, index.phrase(), index.nextByte(), length), length);
    if (isLast) {
      if (seen.add(hash)) {
        out.addHash(hash, length);
      }
      position = textLength;
      return false;
    }
    if (!add(index.phrase(), index.nextByte(), length, hash, out)) {
      index.rewind();
    }
    index.add(node);
    return true;
  }

  /** Lists a node, and returns whether its hash is new, which ends the phrase. */
  private boolean add(int parent, byte lastByte, int length, int hash, PhraseBatch out)
      throws LimitExceededException {
    dictionary.add(parent, lastByte);
    if (!seen.add(hash)) {
      return false;
    }
    out.addHash(hash, length);
    position += length;
    checkpoint.moveTo(position());
    return true;
  }

  private long define(int node, int parent, byte lastByte, int length) {
    long state = Murmur3.append(states[parent >>> PAGE_BITS][parent & PAGE_MASK], lastByte, length);
    states[node >>> PAGE_BITS][node & PAGE_MASK] = state;
    return state;
  }

  /** Once a hash is in the set, its phrase has to reach the batch and the checkpoint. */
  private void reserve(int count) throws LimitExceededException {
    seen.makeRoom(count);
    dictionary.reserve((long) dictionary.size() + count);
    while (pageCount <= (dictionary.size() + count) >>> PAGE_BITS) {
      states = pageCount < states.length ? states : Arrays.copyOf(states, 2 * pageCount);
      states[pageCount++] = memory.longs(PAGE_MASK + 1);
    }
  }
}

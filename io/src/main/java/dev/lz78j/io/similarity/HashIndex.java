package dev.lz78j.io.similarity;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * For each hash, the digests that have it. It counts what one digest shares with all the others in
 * a step for each shared hash, where merging takes one for each hash of both.
 */
final class HashIndex {
  private final int mix = ThreadLocalRandom.current().nextInt() | 1;
  private final MemoryBudget memory;

  // By linear probing: a hash, and where its list ends in the owners, which is 0 for a free slot.
  private int[] keys = {};
  private int[] ends = {};
  private int size;

  /** The lists of digests, each ascending and behind a -1. */
  private final int[] owners;

  HashIndex(int[][] digests, MemoryBudget memory) throws IOException {
    this.memory = memory;
    grow();
    long total = 0;
    for (int[] hashes : digests) {
      Interrupts.check();
      total += hashes.length;
      for (int hash : hashes) {
        count(hash);
      }
    }
    owners = memory.ints(total + size);
    for (int slot = 0, next = 0; slot < ends.length; slot++) {
      int count = ends[slot];
      if (count > 0) {
        owners[next] = -1;
        ends[slot] = next + 1;
        next += count + 1;
      }
    }
    for (int digest = 0; digest < digests.length; digest++) {
      for (int hash : digests[digest]) {
        owners[ends[slotOf(hash)]++] = digest;
      }
    }
  }

  /**
   * Sets {@code shared[j]} to how many of the hashes digest j has, for each j from {@code first}.
   */
  void countShared(int[] hashes, int first, int[] shared) {
    Arrays.fill(shared, 0);
    for (int hash : hashes) {
      for (int at = ends[slotOf(hash)] - 1; at >= 0 && owners[at] >= first; at--) {
        shared[owners[at]]++;
      }
    }
  }

  private void count(int hash) throws LimitExceededException {
    int slot = slotOf(hash);
    keys[slot] = hash;
    if (ends[slot]++ == 0 && ++size > keys.length / 8 * 5) {
      grow();
    }
  }

  private int slotOf(int hash) {
    int slot = (hash * mix) >>> Integer.numberOfLeadingZeros(keys.length - 1);
    while (ends[slot] != 0 && keys[slot] != hash) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() throws LimitExceededException {
    int[] oldKeys = keys;
    int[] oldEnds = ends;
    keys = memory.ints(Math.max(1 << 12, 2L * oldKeys.length));
    ends = memory.ints(keys.length);
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldEnds[old] != 0) {
        int slot = slotOf(oldKeys[old]);
        keys[slot] = oldKeys[old];
        ends[slot] = oldEnds[old];
      }
    }
    memory.release(2L * Integer.BYTES * oldKeys.length);
  }
}

package dev.lz78j.io.similarity;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleConsumer;

/**
 * For each hash, the digests that have it. It counts what one digest shares with all the others in
 * a step for each shared hash, where merging takes one for each hash of both.
 *
 * <p>The hashes of short phrases are in most digests of a kind, and would make most of those steps.
 * So each digest has a bit for each common hash instead, and 64 of them are counted at once.
 */
final class HashIndex {
  /** A hash in one of so many digests is in one of 64 pairs, and costs as much as a bit. */
  private static final int COMMON = 8;

  private final int mix = ThreadLocalRandom.current().nextInt() | 1;
  private final MemoryBudget memory;

  // By linear probing: a hash, and where its list ends in the owners. For a common hash that is the
  // complement of its bit, and for a free slot 0.
  private int[] keys = {};
  private int[] ends = {};
  private int size;

  /** The lists of digests, each ascending and behind a -1. */
  private final int[] owners;

  /** For each digest, so many words with the bits of its common hashes. */
  private final long[] bits;

  private final int words;

  /** Tells {@code progress} the share of the work that is done. */
  HashIndex(int[][] digests, MemoryBudget memory, DoubleConsumer progress) throws IOException {
    this.memory = memory;
    grow();
    for (int digest = 0; digest < digests.length; digest++) {
      Interrupts.check();
      progress.accept(0.5 * digest / digests.length);
      for (int hash : digests[digest]) {
        count(hash);
      }
    }
    words = (numberCommon(Math.max(COMMON, digests.length / COMMON)) + Long.SIZE - 1) / Long.SIZE;
    bits = memory.longs((long) words * digests.length);
    owners = layOutLists();
    for (int digest = 0; digest < digests.length; digest++) {
      progress.accept(0.5 + 0.5 * digest / digests.length);
      for (int hash : digests[digest]) {
        int slot = slotOf(hash);
        if (ends[slot] < 0) {
          setBit(bits, words * digest, ~ends[slot]);
        } else {
          owners[ends[slot]++] = digest;
        }
      }
    }
  }

  /**
   * Adds to {@code shared[j]} how many of the hashes digest j has, for each j from {@code first}.
   */
  void countShared(int[] hashes, int first, int[] shared) {
    long[] common = new long[words];
    for (int hash : hashes) {
      int end = ends[slotOf(hash)];
      if (end < 0) {
        setBit(common, 0, ~end);
      }
      for (int at = end - 1; at >= 0 && owners[at] >= first; at--) {
        shared[owners[at]]++;
      }
    }
    for (int digest = first; digest < shared.length; digest++) {
      int count = 0;
      for (int word = 0, base = words * digest; word < words; word++) {
        count += Long.bitCount(common[word] & bits[base + word]);
      }
      shared[digest] += count;
    }
  }

  private static void setBit(long[] row, int base, int bit) {
    row[base + bit / Long.SIZE] |= 1L << bit;
  }

  /** Gives a bit to each hash with a count above {@code limit}, and returns how many there are. */
  private int numberCommon(int limit) {
    int common = 0;
    for (int slot = 0; slot < ends.length; slot++) {
      if (ends[slot] > limit) {
        ends[slot] = ~common++;
      }
    }
    return common;
  }

  /** Turns the other counts into the places of empty lists, in the array that it returns. */
  private int[] layOutLists() throws LimitExceededException {
    int[] lists =
        memory.ints(
            Arrays.stream(ends).filter(count -> count > 0).mapToLong(count -> count + 1L).sum());
    for (int slot = 0, next = 0; slot < ends.length; slot++) {
      int count = ends[slot];
      if (count > 0) {
        lists[next] = -1;
        ends[slot] = next + 1;
        next += count + 1;
      }
    }
    return lists;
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

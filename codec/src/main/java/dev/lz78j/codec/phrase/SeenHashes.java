package dev.lz78j.codec.phrase;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A set of hashes, by linear probing. Slots are in the order of their homes, so growing is quick.
 */
public final class SeenHashes {
  /** About the least memory of a hash. */
  public static final int PHRASE_BYTES = 6;

  private static final int FIRST_SLOTS = 1 << 10;

  /** A smaller table grows fourfold and stays half empty. */
  private static final int LARGE_SLOTS = 1 << 24;

  private static final int MAX_SLOTS = 1 << 30;

  /** A random odd factor keeps crafted input from crowding the table. */
  private final int mix = ThreadLocalRandom.current().nextInt() | 1;

  private final MemoryBudget memory;
  private int[] slots = new int[2];
  private int shift = Integer.SIZE - 1;
  private boolean hasZero;
  private int size;

  /** Java has no prefetch instruction. A load serves, if its result goes somewhere. */
  @SuppressWarnings("UnusedVariable")
  private int loaded;

  SeenHashes(MemoryBudget budget) {
    memory = budget.account("the set of hashes");
  }

  /** Grows now, so that {@code count} more hashes can be added. */
  public void makeRoom(int count) throws LimitExceededException {
    while (size + count > (slots.length < LARGE_SLOTS ? slots.length / 2 : slots.length / 4 * 3)) {
      grow();
    }
  }

  /** Adds a hash, for which there is room, and returns whether it is new. */
  public boolean add(int hash) {
    if (hash == 0) {
      boolean isNew = !hasZero;
      hasZero = true;
      return isNew;
    }
    int[] table = slots;
    int slot = (hash * mix) >>> shift;
    for (int found; (found = table[slot]) != hash; slot = (slot + 1) & (table.length - 1)) {
      if (found == 0) {
        table[slot] = hash;
        size++;
        return true;
      }
    }
    return false;
  }

  /** Brings the slots of many hashes into the cache at once. */
  public void prefetch(int[] hashes, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += slots[(hashes[i] * mix) >>> shift];
    }
    loaded = sum;
  }

  private void grow() throws LimitExceededException {
    if (slots.length == MAX_SLOTS) {
      throw memory.limitReached();
    }
    int[] old = slots;
    long before = memory.used();
    boolean isRoomy = old.length < LARGE_SLOTS && memory.availableForSpeed() > 32L * old.length;
    slots = memory.ints(Math.max(FIRST_SLOTS, (isRoomy ? 4L : 2L) * old.length));
    shift = Integer.numberOfLeadingZeros(slots.length) + 1;
    size = 0;
    for (int hash : old) {
      if (hash != 0) {
        add(hash);
      }
    }
    memory.release(before);
  }
}

package dev.lz78j.codec.repeat;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;

/** For a {@link Fingerprint}, the latest position that was entered with it. It may forget any. */
final class PositionTable {
  /** Half of a fingerprint, and below it the low half of a position. */
  private final long[] slots;

  private final int shift;

  /** The number of slots is a power of two from 2 on. */
  PositionTable(int slotCount, MemoryBudget memory) throws LimitExceededException {
    slots = memory.longs(slotCount);
    shift = Long.numberOfLeadingZeros(slotCount - 1L);
  }

  void put(long fingerprint, long position) {
    slots[(int) (fingerprint >>> shift)] = tag(fingerprint) << 32 | (position & 0xffff_ffffL);
  }

  /** Returns how far before {@code position} the fingerprint was entered, or 0 or less. */
  int distance(long fingerprint, long position) {
    long slot = slots[(int) (fingerprint >>> shift)];
    return slot >>> 32 == tag(fingerprint) ? (int) position - (int) slot : 0;
  }

  private static long tag(long fingerprint) {
    return (fingerprint >>> 16 & 0xffff_ffffL) | 1;
  }
}

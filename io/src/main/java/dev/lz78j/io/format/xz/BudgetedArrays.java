package dev.lz78j.io.format.xz;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tukaani.xz.ArrayCache;

/**
 * Gives the decoder its dictionary and its buffer from a memory budget. They are kept from one
 * block to the next, or a run of tiny blocks would allocate a whole dictionary for each.
 */
final class BudgetedArrays extends ArrayCache {
  private final MemoryBudget memory;
  private final List<byte[]> spare = new ArrayList<>();

  BudgetedArrays(MemoryBudget memory) {
    this.memory = memory;
  }

  /** Wraps a refusal of the budget in an {@link UncheckedIOException}. */
  @Override
  public byte[] getByteArray(int size, boolean fillWithZeros) {
    for (int i = 0; i < spare.size(); i++) {
      if (spare.get(i).length >= size) {
        byte[] array = spare.remove(i);
        // Before 1.12, the library takes the last byte of a new dictionary for a zero.
        Arrays.fill(array, fillWithZeros ? 0 : size - 1, size, (byte) 0);
        return array;
      }
    }
    spare.forEach(array -> memory.release(array.length));
    spare.clear();
    try {
      return memory.bytes(size);
    } catch (LimitExceededException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  @Override
  public void putArray(byte[] array) {
    spare.add(array);
    spare.sort(Comparator.comparingInt(candidate -> candidate.length));
  }
}

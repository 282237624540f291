package dev.lz78j.codec.phrase;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.Arrays;

/**
 * The entries of a dictionary in the order they were made, five bytes each. Every trie can be built
 * from this list, so it is what outlasts a trie that grows, is dropped, or gives way to the other
 * engine. It is in pages, so growing copies nothing.
 */
public final class Dictionary implements AutoCloseable {
  private static final int PAGE_BITS = 13;
  private static final int PAGE = 1 << PAGE_BITS;

  /** Enough for a message of 1 KiB. */
  private static final int FIRST_ENTRIES = 672;

  private final MemoryBudget memory;
  private int[][] parents = {{}};
  private byte[][] lastBytes = {{}};
  private long capacity;
  private int size;

  /** Creates an empty list. */
  public Dictionary(MemoryBudget budget) {
    memory = budget.account("the dictionary");
  }

  /** Appends the entry that is {@code parent} and one more byte. */
  public void add(int parent, byte lastByte) throws LimitExceededException {
    reserve(size + 1L);
    parents[size >>> PAGE_BITS][size & (PAGE - 1)] = parent;
    lastBytes[size >>> PAGE_BITS][size & (PAGE - 1)] = lastByte;
    size++;
  }

  /** Appends the LZ78 phrases of {@code batch} from index {@code from} on. */
  public void addAll(PhraseBatch batch, int from) throws LimitExceededException {
    reserve((long) size + batch.size() - from);
    for (int next = from, count; next < batch.size(); next += count, size += count) {
      int[] pageOfParents = parents[size >>> PAGE_BITS];
      byte[] pageOfBytes = lastBytes[size >>> PAGE_BITS];
      int start = size & (PAGE - 1);
      count = Math.min(batch.size() - next, PAGE - start);
      for (int i = 0; i < count; i++) {
        pageOfParents[start + i] = batch.parent(next + i);
        pageOfBytes[start + i] = batch.lastByte(next + i);
      }
    }
  }

  /** Replaces the entries with those of {@code other}. */
  public void copy(Dictionary other) throws LimitExceededException {
    reserve(other.size);
    size = other.size;
    for (int page = 0; (long) page * PAGE < size; page++) {
      int count = Math.min(PAGE, size - page * PAGE);
      System.arraycopy(other.parents[page], 0, parents[page], 0, count);
      System.arraycopy(other.lastBytes[page], 0, lastBytes[page], 0, count);
    }
  }

  /** Grows now, so that it will not before it has {@code entries}. */
  public void reserve(long entries) throws LimitExceededException {
    while (capacity < entries) {
      grow(entries);
    }
  }

  /** The first page starts small, for short messages. */
  private void grow(long entries) throws LimitExceededException {
    int page = (int) (capacity >>> PAGE_BITS);
    int before = (int) capacity & (PAGE - 1);
    int length = (int) Math.min(PAGE, Math.max(Math.max(entries, FIRST_ENTRIES), 4 * capacity));
    if (page == parents.length) {
      parents = Arrays.copyOf(parents, 2 * page);
      lastBytes = Arrays.copyOf(lastBytes, 2 * page);
    }
    int[] longerParents = memory.ints(length);
    byte[] longerBytes = memory.bytes(length);
    if (before > 0) {
      System.arraycopy(parents[page], 0, longerParents, 0, before);
      System.arraycopy(lastBytes[page], 0, longerBytes, 0, before);
      memory.release((Integer.BYTES + 1L) * before);
    }
    parents[page] = longerParents;
    lastBytes[page] = longerBytes;
    capacity += length - before;
  }

  /** Returns whether an LZ78 phrase is among the entries, by looking at all after its parent. */
  public boolean contains(int parent, byte lastByte) {
    for (int index = parent; index < size; index++) {
      if (parent(index) == parent && lastByte(index) == lastByte) {
        return true;
      }
    }
    return false;
  }

  /** Removes all entries. */
  public void clear() {
    size = 0;
  }

  /** Returns the number of entries. */
  public int size() {
    return size;
  }

  /** Returns the phrase number or code that entry {@code index}, from 0, extends. */
  public int parent(int index) {
    return parents[index >>> PAGE_BITS][index & (PAGE - 1)];
  }

  /** Returns the byte that entry {@code index} adds. */
  public byte lastByte(int index) {
    return lastBytes[index >>> PAGE_BITS][index & (PAGE - 1)];
  }

  /** Removes all entries, and gives back their memory. */
  @Override
  public void close() {
    size = 0;
    capacity = 0;
    parents = new int[][] {{}};
    lastBytes = new byte[][] {{}};
    memory.close();
  }
}

package dev.lz78j.codec.phrase;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;

/** The entries of a dictionary in the order they were made: what one engine hands to the other. */
public final class Dictionary implements AutoCloseable {
  private final MemoryBudget memory;
  private int[] parents = {};
  private byte[] lastBytes = {};
  private int size;

  /** Creates an empty list. */
  public Dictionary(MemoryBudget budget) {
    memory = budget.account("the dictionary");
  }

  /** Appends the entry that is {@code parent} and one more byte. */
  public void add(int parent, byte lastByte) throws LimitExceededException {
    if (size == lastBytes.length) {
      reserve(size + 1L);
    }
    parents[size] = parent;
    lastBytes[size++] = lastByte;
  }

  /** Appends the LZ78 phrases of {@code batch} from index {@code from} on. */
  public void addAll(PhraseBatch batch, int from) throws LimitExceededException {
    reserve((long) size + batch.size() - from);
    for (int i = from; i < batch.size(); i++) {
      parents[size] = batch.parent(i);
      lastBytes[size++] = batch.lastByte(i);
    }
  }

  /** Replaces the entries with those of {@code other}, and leaves room for one more. */
  public void copy(Dictionary other) throws LimitExceededException {
    reserve(other.size + 1L);
    size = other.size;
    System.arraycopy(other.parents, 0, parents, 0, size);
    System.arraycopy(other.lastBytes, 0, lastBytes, 0, size);
  }

  /** Grows now, so that it will not before it has {@code entries}. */
  public void reserve(long entries) throws LimitExceededException {
    parents = memory.grow(parents, entries);
    lastBytes = memory.grow(lastBytes, entries);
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
    return parents[index];
  }

  /** Returns the byte that entry {@code index} adds. */
  public byte lastByte(int index) {
    return lastBytes[index];
  }

  /** Returns the bytes of memory that the list holds. */
  public long footprint() {
    return memory.used();
  }

  @Override
  public void close() {
    size = 0;
    parents = new int[0];
    lastBytes = new byte[0];
    memory.close();
  }
}

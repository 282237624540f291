package dev.lz78j.codec.trie;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The trie for when memory is short: a hash table of phrase numbers, whose keys are the entries of
 * the {@link Dictionary}. A walk waits for memory at every byte. The size of the table follows from
 * the number of entries alone, so more memory never changes what a text needs.
 */
public final class LeanTrie implements Trie, AutoCloseable {
  /** The least memory of a phrase, with its entry. The most is a quarter more. */
  public static final int PHRASE_BYTES = 10;

  private static final int FREE = 0;
  private static final int[] NONE = {};

  /** A random odd factor keeps crafted input from crowding the table. */
  private final long mix = ThreadLocalRandom.current().nextLong() | 1;

  private final Dictionary dictionary;
  private final MemoryBudget memory;

  /** A phrase, and in the bits that it does not need some of its hash. */
  private int[] slots = NONE;

  private int phraseMask;
  private int finger;

  /** Holds nothing until it {@linkplain #makeRoom makes room}. */
  public LeanTrie(Dictionary dictionary, MemoryBudget budget) {
    this.dictionary = dictionary;
    memory = budget.account("the dictionary");
  }

  /** Takes the entries of the dictionary, if it lacks them, and room for so many in all. */
  public void makeRoom(long entries) throws LimitExceededException {
    long length = slots.length;
    if (length * 4 / 5 > entries) {
      return;
    }
    close();
    for (length = 16; length * 4 / 5 <= entries; ) {
      length += Long.highestOneBit(length) / 2;
    }
    slots = memory.ints(length);
    phraseMask = -1 >>> Integer.numberOfLeadingZeros(slots.length);
    for (int i = 0; i < dictionary.size(); i++) {
      put(hash(dictionary.parent(i), dictionary.lastByte(i)), i + 1);
    }
  }

  @Override
  public void moveToRoot() {
    finger = 0;
  }

  @Override
  public int descend(byte[] text, int from, int to) {
    int at = from;
    for (int child; at < to && (child = child(finger, text[at])) != FREE; at++) {
      finger = child;
    }
    return at;
  }

  @Override
  public int tailLength() {
    return 0;
  }

  @Override
  public int label() {
    return finger;
  }

  @Override
  public void add(byte next, int label) {
    put(hash(finger, next), label);
    finger = label;
  }

  @Override
  public void clear() {
    Arrays.fill(slots, FREE);
    moveToRoot();
  }

  /** Gives back the memory of the table. The dictionary stays. */
  @Override
  public void close() {
    slots = NONE;
    memory.close();
  }

  private int child(int parent, byte next) {
    long hash = hash(parent, next);
    for (int slot = home(hash); slots[slot] != FREE; slot = after(slot)) {
      int phrase = slots[slot] & phraseMask;
      if (slots[slot] == tagged(hash, phrase)
          && dictionary.parent(phrase - 1) == parent
          && dictionary.lastByte(phrase - 1) == next) {
        return phrase;
      }
    }
    return FREE;
  }

  private void put(long hash, int phrase) {
    int slot = home(hash);
    while (slots[slot] != FREE) {
      slot = after(slot);
    }
    slots[slot] = tagged(hash, phrase);
  }

  private long hash(int parent, byte next) {
    long hash = ((long) parent << Byte.SIZE | (next & 0xff)) * mix;
    return (hash ^ hash >>> 32) * 0x9e37_79b9_7f4a_7c15L;
  }

  private int tagged(long hash, int phrase) {
    return ((int) hash & ~phraseMask) | phrase;
  }

  private int home(long hash) {
    return (int) (((hash >>> 32) * slots.length) >>> 32);
  }

  private int after(int slot) {
    return slot + 1 == slots.length ? 0 : slot + 1;
  }
}

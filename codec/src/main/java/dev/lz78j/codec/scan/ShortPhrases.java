package dev.lz78j.codec.scan;

import static dev.lz78j.codec.scan.ByteTrie.HOMELESS;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.text.MemoryBudget;

/**
 * Finds LZ78 phrases byte by byte in a {@link ByteTrie}, which is fastest while they are short. A
 * walk needs no phrase numbers, so those are looked up afterwards, for many phrases at once.
 *
 * <p>It also lists the phrases in a {@link Dictionary}, from which a larger trie is built, or a
 * {@link ChunkTrie} that takes over.
 */
final class ShortPhrases {
  private static final int ROUND = 256;
  private static final int FIRST_SLOTS = 1 << 7;

  /** Up to here, growing fourfold saves more time than the memory is worth. */
  private static final int LARGE_SLOTS = 1 << 23;

  private static final int MAX_SLOTS = 1 << 30;

  /** The memory of a phrase while a chunk trie is built from the dictionary. */
  private static final int HAND_OVER_BYTES = ChunkTrie.PHRASE_BYTES + 12;

  /** At this length, a phrase is found as fast in either trie. */
  private static final int EVEN_LENGTH = 24;

  /** Fewer bytes than this tell nothing about the rest of a text. */
  private static final long MIN_EVIDENCE = 1 << 19;

  /** Moving a phrase to a chunk trie takes as long as that saves on so many excess bytes. */
  private static final long EXCESS_PER_PHRASE = 16;

  /** Lower, since a text that repeats itself tends to go on so, and moving early is cheap. */
  private static final long REPEATED_PER_PHRASE = 2;

  private final int capacity;
  private final Dictionary dictionary;
  private final MemoryBudget memory;
  private final MemoryBudget tables;
  private ByteTrie trie;

  /** The number of each node's phrase. */
  private int[] numbers;

  /** The length of the phrase at the trie's finger. */
  private int depth;

  /** By how many bytes the phrases have exceeded the even length of late. */
  private long excess;

  private boolean isCrowded;

  // The phrases of one round. A parent is first a node, then its number.
  private final int[] parents = new int[ROUND];
  private final int[] nodes = new int[ROUND];
  private final int[] ends = new int[ROUND];

  ShortPhrases(int capacity, MemoryBudget budget) throws LimitExceededException {
    this.capacity = capacity;
    memory = budget.account("the dictionary");
    dictionary = new Dictionary(memory);
    tables = memory.account("the dictionary");
    trie = new ByteTrie(FIRST_SLOTS, tables);
    numbers = tables.ints(FIRST_SLOTS);
  }

  /** Returns how many bytes of an unfinished phrase are matched. */
  int matchedLength() {
    return depth;
  }

  /** Returns the number of the phrase that those bytes are. */
  int matchedPhrase() {
    return numbers[trie.finger()];
  }

  /** Returns whether there is room for another phrase. If not, it is time to {@link #handOver}. */
  boolean makeRoom() {
    return !isCrowded && (room() > 0 || grow());
  }

  /**
   * Appends some phrases of {@code text[from, to)} to {@code out}, and returns where the text goes
   * on. That is the end of a phrase, or else {@code to}. It stops at the end of an unfinished one.
   */
  int scan(byte[] text, int from, int to, PhraseBatch out) throws LimitExceededException {
    int wanted = depth > 0 ? 1 : Math.min(ROUND, Math.min(room(), out.room()));
    int count = walk(text, from, to, wanted);
    numberNodes(count);
    numberParents(count);
    int end = emit(text, from - depth, count, out);
    depth = count == wanted || isCrowded ? 0 : to - end;
    excess = Math.max(0, excess + (end + depth - from) - (long) EVEN_LENGTH * count);
    if (size() == capacity) {
      trie.clear();
      dictionary.clear();
    }
    return end + depth;
  }

  /**
   * Returns whether a {@link ChunkTrie} would be faster, since phrases have grown long or there are
   * {@code repeated} bytes that promise {@link Twigs}, and could take over now.
   */
  boolean isOutgrown(long repeated) {
    boolean isLong = excess > MIN_EVIDENCE + EXCESS_PER_PHRASE * size();
    boolean isRepeating = repeated > MIN_EVIDENCE + REPEATED_PER_PHRASE * size();
    return (isLong || isRepeating) && depth == 0 && fitsChunkTrie(size());
  }

  /** Returns the phrases, for the caller to close. This object is not used again. */
  Dictionary handOver() {
    tables.close();
    return dictionary;
  }

  private int walk(byte[] text, int from, int to, int wanted) {
    int at = from;
    for (int i = 0; i < wanted; i++) {
      at = trie.descend(text, at, to);
      if (at == to) {
        return i;
      }
      parents[i] = trie.finger();
      nodes[i] = trie.addLacking();
      ends[i] = ++at;
      if (nodes[i] == HOMELESS) {
        isCrowded = true;
        return i + 1;
      }
    }
    return wanted;
  }

  private void numberNodes(int count) {
    int first = size() + 1;
    for (int i = 0; i < count && nodes[i] != HOMELESS; i++) {
      numbers[nodes[i]] = first + i;
    }
  }

  private void numberParents(int count) {
    for (int i = 0; i < count; i++) {
      parents[i] = numbers[parents[i]];
    }
  }

  private int emit(byte[] text, int start, int count, PhraseBatch out)
      throws LimitExceededException {
    int end = start;
    for (int i = 0; i < count; i++) {
      byte lastByte = text[ends[i] - 1];
      dictionary.add(parents[i], lastByte);
      out.add(parents[i], lastByte, ends[i] - end);
      end = ends[i];
    }
    return end;
  }

  private int size() {
    return dictionary.size();
  }

  private int room() {
    return maxSize(numbers.length) - size();
  }

  private boolean grow() {
    boolean isFourfold = numbers.length < LARGE_SLOTS && maxSize(2 * numbers.length) < capacity;
    int slots = numbers.length * (isFourfold ? 4 : 2);
    // Short of memory, a chunk trie holds more. So unless this table is the last, one must follow.
    if (numbers.length == MAX_SLOTS
        || (maxSize(slots) < capacity && !fitsChunkTrie(maxSize(slots)))) {
      return false;
    }
    try {
      rebuild(slots);
      return !isCrowded;
    } catch (LimitExceededException e) {
      return false;
    }
  }

  private void rebuild(int slots) throws LimitExceededException {
    numbers = new int[0];
    tables.close();
    dictionary.reserve(maxSize(slots));
    trie = new ByteTrie(slots, tables);
    numbers = tables.ints(slots);
    try (MemoryBudget scratch = memory.account("the dictionary")) {
      int[] nodeOf = scratch.ints(size() + 1L);
      for (int i = 0; i < size() && !isCrowded; i += ROUND) {
        addAll(nodeOf, i, Math.min(size(), i + ROUND));
      }
    }
  }

  private void addAll(int[] nodeOf, int from, int to) {
    for (int i = from; i < to; i++) {
      int node = trie.add(nodeOf[dictionary.parent(i)], dictionary.lastByte(i));
      if (node == HOMELESS) {
        isCrowded = true;
        return;
      }
      nodeOf[i + 1] = node;
      numbers[node] = i + 1;
    }
  }

  private boolean fitsChunkTrie(int size) {
    return (long) HAND_OVER_BYTES * size <= memory.available() + memory.used();
  }

  private int maxSize(int slots) {
    return Math.min(capacity, slots / 8 * 5);
  }
}

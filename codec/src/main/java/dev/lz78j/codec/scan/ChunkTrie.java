package dev.lz78j.codec.scan;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.text.Interrupts;
import dev.lz78j.codec.text.LittleEndian;
import dev.lz78j.codec.text.MemoryBudget;
import java.io.IOException;
import java.util.concurrent.ThreadLocalRandom;

/**
 * An LZ78 trie that is walked eight bytes at a time, with a finger that marks the walk's end.
 *
 * <p>A node whose depth is a multiple of 8 is an <em>anchor</em>. Each node is stored as an edge of
 * 1 to 8 bytes, a <em>chunk</em>, from the nearest anchor above it. The edge's place in the table
 * follows from a hash of all the node's bytes, so no load waits for the one before it. Its key is
 * the anchor and the chunk themselves, so no hash is ever trusted.
 */
public final class ChunkTrie {
  /** The longest chunk, and the room that a text needs behind its end. */
  public static final int CHUNK = Long.BYTES;

  /** About the memory of one phrase. */
  public static final int PHRASE_BYTES = 22;

  static final int ROOT = 0;

  private final MemoryBudget memory;
  final EdgeTable edges;
  private long[] anchorHashes;
  private int[] anchorPhrases;
  private int anchorCount = 1;

  // The finger: an anchor, and below it the first bytes of the chunk at which the walk stopped.
  private int anchor;
  private long anchorHash;
  private long chunk;
  private int tailLength;
  private int tailPhrase;

  /** Creates a trie of the empty phrase, number 0, with room to grow to {@code maxSize} more. */
  public ChunkTrie(int maxSize, MemoryBudget budget) throws LimitExceededException {
    memory = budget.account("the dictionary");
    anchorHashes = memory.longs(16);
    anchorPhrases = memory.ints(16);
    // A random seed keeps crafted input from crowding the table. No phrase depends on it.
    anchorHashes[ROOT] = ThreadLocalRandom.current().nextLong();
    edges = new EdgeTable(maxSize, (owner, key) -> hash(anchorHashes[owner >>> 1], key), memory);
    moveToRoot();
  }

  /** Puts the finger on the empty phrase. */
  public void moveToRoot() {
    anchor = ROOT;
    anchorHash = anchorHashes[ROOT];
    tailLength = 0;
  }

  /**
   * Puts the finger on the root of a subtree that continues {@code phrase}, a phrase of another
   * trie. A trie is used either this way or from its own root.
   */
  public void moveBelow(int phrase) throws LimitExceededException {
    moveToRoot();
    long hash = hash(anchorHash, phrase);
    int below = edges.find(hash, fullOwner(ROOT), phrase);
    if (below == EdgeTable.ABSENT) {
      below = anchorCount;
      addEdge(phrase, CHUNK, phrase);
    }
    anchor = below;
    anchorHash = hash;
  }

  /**
   * Walks down from the finger's anchor along {@code text[from, to)}, and returns the index of the
   * first byte that is not matched. If that is {@code to}, the walk can go on with more text, from
   * {@link #tailLength} bytes before it.
   */
  public int descend(byte[] text, int from, int to) {
    int at = from;
    int above = anchor;
    long aboveHash = anchorHash;
    long bytes = LittleEndian.getLong(text, at);
    while (to - at >= CHUNK) {
      long hash = hash(aboveHash, bytes);
      int below = edges.find(hash, fullOwner(above), bytes);
      if (below == EdgeTable.ABSENT) {
        break;
      }
      above = below;
      aboveHash = hash;
      at += CHUNK;
      bytes = LittleEndian.getLong(text, at);
    }
    anchor = above;
    anchorHash = aboveHash;
    chunk = bytes;
    return at + findTail(Math.min(CHUNK - 1, to - at));
  }

  /** The tags give a length that is rarely too great. One exact search confirms or lowers it. */
  private int findTail(int maxLength) {
    int length = 0;
    while (length < maxLength
        && edges.likelySlot(hash(anchorHash, shortKey(chunk, length + 1))) != EdgeTable.ABSENT) {
      length++;
    }
    for (; length > 0; length--) {
      long key = shortKey(chunk, length);
      tailPhrase = edges.find(hash(anchorHash, key), shortOwner(anchor), key);
      if (tailPhrase != EdgeTable.ABSENT) {
        break;
      }
    }
    tailLength = length;
    return length;
  }

  /** Returns the hash of the empty phrase. */
  long rootHash() {
    return anchorHashes[ROOT];
  }

  /** Returns the phrase that an anchor is. */
  int phraseOf(int anchor) {
    return anchorPhrases[anchor];
  }

  /** Returns the phrase at the finger. */
  public int phrase() {
    return tailLength == 0 ? anchorPhrases[anchor] : tailPhrase;
  }

  /** Returns how far the finger is below its anchor. */
  public int tailLength() {
    return tailLength;
  }

  /** Adds {@code phrase}: the finger's phrase and the byte at which the last walk failed. */
  public void add(int phrase) throws LimitExceededException {
    addEdge(chunk, tailLength + 1, phrase);
  }

  /** Adds the entries of {@code dictionary} to this empty trie, as phrases 1, 2, 3 and so on. */
  void load(Dictionary dictionary) throws IOException {
    edges.makeRoom(dictionary.size());
    try (MemoryBudget scratch = memory.account("the dictionary")) {
      int[] slots = scratch.ints(dictionary.size() + 1L);
      for (int i = 0; i < dictionary.size(); i++) {
        Interrupts.check(i);
        moveToRoot();
        if (dictionary.parent(i) != 0) {
          moveToSlot(slots[dictionary.parent(i)]);
        }
        long before = chunk & ((1L << (8 * tailLength)) - 1);
        long bytes = before | (dictionary.lastByte(i) & 0xffL) << (8 * tailLength);
        slots[i + 1] = addEdge(bytes, tailLength + 1, i + 1);
      }
    }
    moveToRoot();
  }

  private void moveToSlot(int slot) {
    int owner = edges.ownerAt(slot);
    boolean isAnchor = owner == fullOwner(owner >>> 1);
    anchor = isAnchor ? edges.valueAt(slot) : owner >>> 1;
    anchorHash = anchorHashes[anchor];
    chunk = edges.chunkAt(slot);
    tailLength = isAnchor ? 0 : CHUNK - 1 - Long.numberOfLeadingZeros(chunk) / 8;
  }

  /** Removes all phrases but the empty one. */
  public void clear() {
    edges.clear();
    anchorCount = 1;
    moveToRoot();
  }

  private int addEdge(long bytes, int length, int phrase) throws LimitExceededException {
    if (edges.room() == 0) {
      edges.grow();
    }
    long hash = hash(anchorHash, length < CHUNK ? shortKey(bytes, length) : bytes);
    int slot = edges.claim(hash);
    fill(slot, anchor, bytes, length, phrase);
    return slot;
  }

  /** Puts the edge from {@code above} over the first bytes of a chunk in a claimed slot. */
  void fill(int slot, int above, long bytes, int length, int phrase) throws LimitExceededException {
    if (length < CHUNK) {
      edges.fill(slot, shortOwner(above), shortKey(bytes, length), phrase);
      return;
    }
    anchorHashes = memory.grow(anchorHashes, anchorCount + 1L);
    anchorPhrases = memory.grow(anchorPhrases, anchorCount + 1L);
    anchorHashes[anchorCount] = hash(anchorHashes[above], bytes);
    anchorPhrases[anchorCount] = phrase;
    edges.fill(slot, fullOwner(above), bytes, anchorCount++);
  }

  /** The first 1 to 7 bytes of a chunk, and above them a bit that tells how many they are. */
  static long shortKey(long bytes, int length) {
    long marker = 1L << (8 * length);
    return (bytes & (marker - 1)) | marker;
  }

  // A full chunk has no room for that bit, so the lowest bit of the owner tells the two apart.
  static int shortOwner(int anchor) {
    return anchor << 1;
  }

  static int fullOwner(int anchor) {
    return anchor << 1 | 1;
  }

  static long hash(long anchorHash, long key) {
    return (Long.rotateLeft(anchorHash, 29) ^ key) * 0x9e37_79b9_7f4a_7c15L;
  }
}

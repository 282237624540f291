package dev.lz78j.codec.trie;

import static dev.lz78j.codec.trie.EdgeTable.ABSENT;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntUnaryOperator;

/**
 * A trie that is walked eight bytes at a time.
 *
 * <p>A node whose depth is a multiple of 8 is an <em>anchor</em>. Each node is stored as an edge of
 * 1 to 8 bytes, a <em>chunk</em>, from the nearest anchor above it. The edge's place in the table
 * follows from a hash of all the node's bytes, so no load waits for the one before it. Its key is
 * the anchor and that hash. Below one anchor, hashing is one to one, so the key is exact.
 */
public final class ChunkTrie implements Trie {
  /** The longest chunk, and the room that a text needs behind its end. */
  public static final int CHUNK = Long.BYTES;

  /** About the memory of one phrase. */
  public static final int PHRASE_BYTES = 22;

  private static final int ROOT = 0;

  // Their product is 1.
  private static final long MIX = 0x9e37_79b9_7f4a_7c15L;
  private static final long UNMIX = 0xf1de_83e1_9937_733dL;

  private static final int ROTATION = 29;
  private static final int LOAD_AHEAD = 128;

  /** A random seed keeps crafted input from crowding the table. No phrase depends on it. */
  private final long rootHash = ThreadLocalRandom.current().nextLong();

  /** The value of a short edge is its label. That of a full one is the anchor it leads to. */
  private final EdgeTable edges;

  private final MemoryBudget memory;
  private int[] anchorLabels;
  private int anchorCount = 1;

  // The finger: an anchor, and below it the first bytes of a chunk.
  private int anchor;
  private long anchorHash;
  private long chunk;
  private int tailLength;
  private int slot;

  /** Creates a trie of the empty phrase, number 0, with room to grow to {@code maxSize} more. */
  public ChunkTrie(int maxSize, MemoryBudget budget) throws LimitExceededException {
    memory = budget.account("the dictionary");
    anchorLabels = memory.ints(16);
    edges = new EdgeTable(maxSize, memory);
    moveToRoot();
  }

  @Override
  public void moveToRoot() {
    anchor = ROOT;
    anchorHash = rootHash;
    tailLength = 0;
  }

  /**
   * Puts the finger on the root of a subtree that continues {@code phrase}, a phrase of another
   * trie. A trie is used either this way or from its own root.
   */
  public void moveBelow(int phrase) throws LimitExceededException {
    moveToRoot();
    anchorHash = hash(rootHash, phrase);
    slot = edges.find(fullOwner(ROOT), anchorHash);
    if (slot == ABSENT) {
      addEdge(anchorHash, true, phrase);
    }
    anchor = edges.valueAt(slot);
  }

  @Override
  public int descend(byte[] text, int from, int to) {
    int at = from;
    int above = anchor;
    long aboveHash = anchorHash;
    long bytes = LittleEndian.getLong(text, at);
    while (to - at >= CHUNK) {
      long hash = hash(aboveHash, bytes);
      int found = edges.find(fullOwner(above), hash);
      if (found == ABSENT) {
        break;
      }
      above = edges.valueAt(found);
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
    while (length < maxLength && edges.mightContain(hash(anchorHash, chunk, length + 1))) {
      length++;
    }
    for (; length > 0; length--) {
      slot = edges.find(shortOwner(anchor), hash(anchorHash, chunk, length));
      if (slot != ABSENT) {
        break;
      }
    }
    tailLength = length;
    return length;
  }

  @Override
  public int label() {
    return tailLength == 0 ? anchorLabels[anchor] : edges.valueAt(slot);
  }

  /** Returns how far the finger is below its anchor. */
  @Override
  public int tailLength() {
    return tailLength;
  }

  @Override
  public void add(byte next, int label) throws LimitExceededException {
    int shift = Byte.SIZE * tailLength++;
    chunk = (chunk & ((1L << shift) - 1)) | (next & 0xffL) << shift;
    if (tailLength < CHUNK) {
      addEdge(hash(anchorHash, chunk, tailLength), false, label);
    } else {
      anchorHash = hash(anchorHash, chunk);
      addEdge(anchorHash, true, label);
      anchor = anchorCount - 1;
      tailLength = 0;
    }
  }

  /** Adds the entries of {@code dictionary} to this empty trie, numbered from 1. */
  public void load(Dictionary dictionary) throws IOException {
    edges.makeRoom(dictionary.size());
    load(dictionary, 1, phrase -> Integer.MAX_VALUE);
  }

  /**
   * Adds to this empty trie the entries that continue the phrases of another.
   *
   * @param first the number of the first entry
   * @param depthHere by how much a phrase is longer than those of the other trie, if it is
   */
  public void loadBelow(Dictionary dictionary, int first, IntUnaryOperator depthHere)
      throws IOException {
    int edgeCount = 0;
    for (int i = 0; i < dictionary.size(); i++) {
      int depth = depthHere.applyAsInt(first + i);
      edgeCount += depth == 1 ? 2 : depth > 1 ? 1 : 0;
    }
    if (edgeCount > 0) {
      edges.makeRoom(edgeCount);
      load(dictionary, first, depthHere);
    }
  }

  /** The table has room, so no slot moves. */
  private void load(Dictionary dictionary, int first, IntUnaryOperator depthHere)
      throws IOException {
    try (MemoryBudget scratch = memory.account("the dictionary")) {
      int[] slots = scratch.ints((long) first + dictionary.size());
      long[] anchorHashes = scratch.longs(1);
      anchorHashes[ROOT] = rootHash;
      for (int i = 0; i < dictionary.size(); i++) {
        Interrupts.check(i);
        if (i % LOAD_AHEAD == 0) {
          prefetchParents(dictionary, i, slots);
        }
        int depth = depthHere.applyAsInt(first + i);
        if (depth <= 0) {
          continue;
        }
        if (depth == 1) {
          moveBelow(dictionary.parent(i));
          anchorHashes = scratch.grow(anchorHashes, anchorCount);
          anchorHashes[anchor] = anchorHash;
        } else if (dictionary.parent(i) == 0) {
          moveToRoot();
        } else {
          moveToSlot(slots[dictionary.parent(i)], anchorHashes);
        }
        add(dictionary.lastByte(i), first + i);
        slots[first + i] = slot;
        anchorHashes = scratch.grow(anchorHashes, anchorCount);
        anchorHashes[anchor] = anchorHash;
      }
    }
    moveToRoot();
  }

  private void prefetchParents(Dictionary dictionary, int first, int[] slots) {
    int[] parents = new int[Math.min(LOAD_AHEAD, dictionary.size() - first)];
    for (int i = 0; i < parents.length; i++) {
      parents[i] = slots[dictionary.parent(first + i)];
    }
    edges.prefetch(parents, parents.length);
  }

  private void moveToSlot(int target, long[] anchorHashes) {
    int owner = edges.ownerAt(target);
    boolean isAnchor = owner == fullOwner(owner >>> 1);
    anchor = isAnchor ? edges.valueAt(target) : owner >>> 1;
    anchorHash = anchorHashes[anchor];
    chunk = (edges.hashAt(target) * UNMIX) ^ Long.rotateLeft(anchorHash, ROTATION);
    tailLength = isAnchor ? 0 : CHUNK - 1 - Long.numberOfLeadingZeros(chunk) / Byte.SIZE;
  }

  @Override
  public void clear() {
    edges.clear();
    anchorCount = 1;
    anchorLabels[ROOT] = 0;
    moveToRoot();
  }

  private void addEdge(long hash, boolean isFull, int label) throws LimitExceededException {
    if (edges.room() == 0) {
      edges.grow();
    }
    if (isFull) {
      anchorLabels = memory.grow(anchorLabels, anchorCount + 1L);
      anchorLabels[anchorCount] = label;
      slot = edges.put(fullOwner(anchor), hash, anchorCount++);
    } else {
      slot = edges.put(shortOwner(anchor), hash, label);
    }
  }

  /**
   * Hashes the first 1 to 7 bytes of a chunk, and above them a bit that tells how many they are.
   */
  private static long hash(long anchorHash, long bytes, int length) {
    long marker = 1L << (Byte.SIZE * length);
    return hash(anchorHash, (bytes & (marker - 1)) | marker);
  }

  private static long hash(long anchorHash, long bytes) {
    return (Long.rotateLeft(anchorHash, ROTATION) ^ bytes) * MIX;
  }

  // A full chunk has no room for that bit, so the lowest bit of the owner tells the two apart.
  private static int shortOwner(int anchor) {
    return anchor << 1;
  }

  private static int fullOwner(int anchor) {
    return anchor << 1 | 1;
  }
}

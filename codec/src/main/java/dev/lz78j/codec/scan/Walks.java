package dev.lz78j.codec.scan;

import static dev.lz78j.codec.scan.ChunkTrie.CHUNK;
import static dev.lz78j.codec.scan.EdgeTable.ABSENT;

import dev.lz78j.codec.text.LittleEndian;

/**
 * Many walks down a {@link ChunkTrie} in lockstep. Each step is taken by all before any takes the
 * next, so its loads are independent. The steps go by tags alone; then the slots on the way are
 * loaded together and compared, and a walk that a tag misled is done again by the trie itself.
 */
final class Walks {
  /** A walk that gets this far is given up. So much text must follow each start. */
  static final int MAX_LENGTH = 32 * CHUNK;

  private final ChunkTrie trie;
  private final EdgeTable edges;

  // For each walk: its anchor, that anchor's hash, the bytes matched, and the last short edge.
  private final int[] anchors;
  private final long[] anchorHashes;
  private final int[] lengths;
  private final int[] tailSlots;
  private final int[] tailPhrases;

  /** For each walk, where the edge that it lacks will go. The scanner is about to write there. */
  private final int[] freeSlots;

  // For each probe of the current step.
  private final long[] hashes;
  private final int[] found;
  private final int[] walking;

  // For each full edge that a tag suggested, in order of depth.
  private final int[] edgeWalks;
  private final int[] edgeSlots;
  private final long[] edgeChunks;

  Walks(ChunkTrie trie, int maxCount) {
    this.trie = trie;
    edges = trie.edges;
    anchors = new int[maxCount];
    anchorHashes = new long[maxCount];
    lengths = new int[maxCount];
    tailSlots = new int[maxCount];
    tailPhrases = new int[maxCount];
    freeSlots = new int[maxCount];
    hashes = new long[maxCount];
    found = new int[maxCount];
    walking = new int[maxCount];
    edgeWalks = new int[maxCount * (MAX_LENGTH / CHUNK + 2)];
    edgeSlots = new int[edgeWalks.length];
    edgeChunks = new long[edgeWalks.length];
  }

  /** Finds the longest match at each of {@code count} starts. The trie's finger is at the root. */
  void run(byte[] text, int[] starts, int count) {
    for (int walk = 0; walk < count; walk++) {
      anchors[walk] = ChunkTrie.ROOT;
      anchorHashes[walk] = trie.anchorHash();
      lengths[walk] = 0;
      tailSlots[walk] = 0;
      walking[walk] = walk;
    }
    int edgeCount = followFullEdges(text, starts, count);
    for (int step = CHUNK / 2; step > 0; step /= 2) {
      bisectTails(text, starts, count, step);
    }
    System.arraycopy(tailSlots, 0, edgeSlots, edgeCount, count);
    System.arraycopy(freeSlots, 0, edgeSlots, edgeCount + count, count);
    edges.prefetch(edgeSlots, edgeCount + 2 * count);
    confirmFullEdges(edgeCount);
    confirmTails(text, starts, count);
  }

  /** Returns the length of a match, or -1 if the walk was given up. */
  int length(int walk) {
    return lengths[walk] < MAX_LENGTH - CHUNK ? lengths[walk] : -1;
  }

  int anchor(int walk) {
    return anchors[walk];
  }

  long anchorHash(int walk) {
    return anchorHashes[walk];
  }

  /** Returns the phrase of a match whose length is not a multiple of 8. */
  int tailPhrase(int walk) {
    return tailPhrases[walk];
  }

  private int followFullEdges(byte[] text, int[] starts, int count) {
    int edgeCount = 0;
    int active = count;
    for (int depth = 0; active > 0 && depth < MAX_LENGTH - CHUNK; depth += CHUNK) {
      for (int i = 0; i < active; i++) {
        long chunk = LittleEndian.getLong(text, starts[walking[i]] + depth);
        hashes[i] = ChunkTrie.hash(anchorHashes[walking[i]], chunk);
      }
      edges.likelySlots(hashes, active, found);
      int staying = 0;
      for (int i = 0; i < active; i++) {
        int walk = walking[i];
        int present = presence(found[i]);
        freeSlots[walk] = ~found[i] & ~present;
        anchorHashes[walk] ^= (anchorHashes[walk] ^ hashes[i]) & present;
        lengths[walk] += CHUNK & present;
        // Written either way, and kept only if the counts move on.
        walking[staying] = walk;
        edgeWalks[edgeCount] = walk;
        edgeSlots[edgeCount] = found[i];
        edgeChunks[edgeCount] = LittleEndian.getLong(text, starts[walk] + depth);
        staying -= present;
        edgeCount -= present;
      }
      active = staying;
    }
    return edgeCount;
  }

  /** One step of a binary search for the length of each walk's last, short edge. */
  private void bisectTails(byte[] text, int[] starts, int count, int step) {
    for (int walk = 0; walk < count; walk++) {
      hashes[walk] =
          ChunkTrie.hash(anchorHashes[walk], tailKey(text, starts[walk], lengths[walk] + step));
    }
    edges.likelySlots(hashes, count, found);
    for (int walk = 0; walk < count; walk++) {
      int present = presence(found[walk]);
      lengths[walk] += step & present;
      tailSlots[walk] = (found[walk] & present) | (tailSlots[walk] & ~present);
      freeSlots[walk] = (freeSlots[walk] & present) | (~found[walk] & ~present);
    }
  }

  /** An anchor that is {@code ABSENT} owns no edge, so it stays so to the end of its walk. */
  private void confirmFullEdges(int edgeCount) {
    for (int i = 0; i < edgeCount; i++) {
      int owner = ChunkTrie.fullOwner(anchors[edgeWalks[i]]);
      anchors[edgeWalks[i]] = edges.valueIfHeld(edgeSlots[i], owner, edgeChunks[i]);
    }
  }

  private void confirmTails(byte[] text, int[] starts, int count) {
    for (int walk = 0; walk < count; walk++) {
      int start = starts[walk];
      long key = tailKey(text, start, lengths[walk]);
      tailPhrases[walk] =
          lengths[walk] % CHUNK == 0
              ? 0
              : edges.valueIfHeld(tailSlots[walk], ChunkTrie.shortOwner(anchors[walk]), key);
      if (anchors[walk] == ABSENT || tailPhrases[walk] == ABSENT) {
        lengths[walk] = trie.descend(text, start, start + MAX_LENGTH) - start;
        anchors[walk] = trie.anchor();
        anchorHashes[walk] = trie.anchorHash();
        tailPhrases[walk] = trie.phrase();
        trie.moveToRoot();
      }
    }
  }

  /** Returns all ones for a hit, else 0. A branch on that would be mispredicted half the time. */
  private static int presence(int likelySlot) {
    return ~likelySlot >> 31;
  }

  private static long tailKey(byte[] text, int start, int length) {
    int tail = length & (CHUNK - 1);
    return ChunkTrie.shortKey(LittleEndian.getLong(text, start + length - tail), tail);
  }
}

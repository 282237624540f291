package dev.lz78j.codec.scan;

import static dev.lz78j.codec.scan.ChunkTrie.CHUNK;
import static dev.lz78j.codec.scan.ChunkTrie.ROOT;
import static dev.lz78j.codec.scan.ChunkTrie.fullOwner;
import static dev.lz78j.codec.scan.ChunkTrie.hash;
import static dev.lz78j.codec.scan.ChunkTrie.shortOwner;
import static dev.lz78j.codec.scan.EdgeTable.ABSENT;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.text.LittleEndian;

/**
 * A few phrases that are guessed first and confirmed later, so that their cache misses overlap.
 *
 * <p>A phrase starts where the one before it ends, so an exact walk waits for main memory once a
 * phrase. A guess goes by the tags of the {@link EdgeTable} alone, which the cache holds best. Then
 * all the slots on the way are loaded at once, and compared. A tag can feign an edge but never hide
 * one, so a guess whose edges are all there is the longest match. At the first wrong guess, the
 * rest of the draft is taken back.
 */
final class Draft {
  /** About one guess in sixty is wrong, so a longer draft wastes more than it overlaps. */
  private static final int MAX_PHRASES = 12;

  private static final int MAX_EDGES = 256;

  private final ChunkTrie trie;
  private final Twigs twigs;
  private final EdgeTable edges;

  /** Where each phrase starts, and where the one after the last would. */
  private final int[] starts = new int[MAX_PHRASES + 1];

  // The edge that each phrase adds, and the slot that it has claimed.
  private final long[] newHashes = new long[MAX_PHRASES];
  private final int[] claims = new int[MAX_PHRASES];

  // The edges that lead to each phrase's parent, one phrase after the other.
  private final long[] hashes = new long[MAX_EDGES];
  private final int[] slots = new int[MAX_EDGES];

  private int phraseCount;
  private int edgeCount;

  Draft(ChunkTrie trie, Twigs twigs) {
    this.trie = trie;
    this.twigs = twigs;
    edges = trie.edges;
  }

  /**
   * Guesses at most {@code wanted} phrases in {@code text[from, to)}, and returns how many. They
   * must be {@linkplain #confirm confirmed} before the trie is used again.
   */
  int guess(byte[] text, int from, int to, int wanted) {
    int count = Math.min(Math.min(wanted, MAX_PHRASES), edges.room());
    starts[0] = from;
    phraseCount = 0;
    edgeCount = 0;
    while (phraseCount < count && guessOne(text, to)) {
      phraseCount++;
    }
    return phraseCount;
  }

  /**
   * Adds the phrases that were guessed right to the trie and to {@code out}, and returns how many.
   *
   * @param number the number of the first one
   */
  int confirm(byte[] text, int number, PhraseBatch out) throws LimitExceededException {
    for (int i = 0; i < phraseCount; i++) {
      edges.blank(claims[i]);
    }
    edges.prefetch(slots, edgeCount);
    int edge = 0;
    for (int i = 0; i < phraseCount; i++) {
      int length = starts[i + 1] - starts[i];
      int depth = length - 1;
      // An anchor that is absent owns no edge, so it stays absent.
      int anchor = ROOT;
      for (int end = edge + depth / CHUNK; edge < end; edge++) {
        anchor = edges.get(slots[edge], fullOwner(anchor), hashes[edge]);
      }
      int label;
      if (depth % CHUNK == 0) {
        label = anchor == ABSENT ? ABSENT : trie.labelOf(anchor);
      } else {
        label = edges.get(slots[edge], shortOwner(anchor), hashes[edge++]);
      }
      byte next = text[starts[i] + depth];
      if (label == ABSENT || twigs.goesOn(label, depth, next)) {
        takeBack(i);
        return i;
      }
      trie.fill(claims[i], anchor, newHashes[i], length % CHUNK == 0, number + i);
      out.add(twigs.phraseOf(label), next, length);
    }
    return phraseCount;
  }

  /** Guesses one phrase only to load its edges at once, for a walk that would take turns. */
  void scout(byte[] text, int from, int to) {
    if (guess(text, from, to, 1) > 0) {
      takeBack(0);
      edges.prefetch(slots, edgeCount);
    }
  }

  /** Returns where the text goes on after so many phrases of the draft. */
  int start(int phrases) {
    return starts[phrases];
  }

  /** Returns false if the phrase comes close to {@code to}, or has too many edges. */
  private boolean guessOne(byte[] text, int to) {
    int edge = edgeCount;
    long anchorHash = trie.rootHash;
    long aboveHash = anchorHash;
    for (int at = starts[phraseCount]; to - at >= CHUNK && edge < MAX_EDGES; at += CHUNK) {
      long hash = hash(anchorHash, LittleEndian.getLong(text, at));
      int slot = edges.likelySlot(hash);
      if (slot == ABSENT) {
        if (edge > edgeCount && isFeigned(aboveHash, LittleEndian.getLong(text, at - CHUNK))) {
          edge--;
          at -= CHUNK;
          anchorHash = aboveHash;
        }
        edgeCount = edge;
        starts[phraseCount + 1] = at + guessLastChunk(anchorHash, LittleEndian.getLong(text, at));
        return true;
      }
      hashes[edge] = hash;
      slots[edge++] = slot;
      aboveHash = anchorHash;
      anchorHash = hash;
    }
    return false;
  }

  /** A true edge of a full chunk comes with the one that is a byte shorter. */
  private boolean isFeigned(long anchorHash, long bytes) {
    return edges.likelySlot(hash(anchorHash, bytes, CHUNK - 1)) == ABSENT;
  }

  /**
   * Claims a slot for the shortest edge along {@code bytes} that is new, and returns its length.
   */
  private int guessLastChunk(long anchorHash, long bytes) {
    int length = 0;
    long hash;
    int claim;
    do {
      do {
        length++;
      } while (length < CHUNK && edges.isLikelyAtHome(hash(anchorHash, bytes, length)));
      hash = length < CHUNK ? hash(anchorHash, bytes, length) : hash(anchorHash, bytes);
      claim = edges.claimIfUnlikely(hash);
    } while (claim == ABSENT);
    newHashes[phraseCount] = hash;
    claims[phraseCount] = claim;
    if (length > 1) {
      long parentHash = hash(anchorHash, bytes, length - 1);
      hashes[edgeCount] = parentHash;
      slots[edgeCount++] = edges.likelySlot(parentHash);
    }
    return length;
  }

  private void takeBack(int first) {
    for (int i = first; i < phraseCount; i++) {
      edges.release(claims[i]);
    }
  }
}

package dev.lz78j.codec.scan;

import static dev.lz78j.codec.scan.ChunkTrie.CHUNK;
import static dev.lz78j.codec.scan.ChunkTrie.ROOT;
import static dev.lz78j.codec.scan.ChunkTrie.fullOwner;
import static dev.lz78j.codec.scan.ChunkTrie.hash;
import static dev.lz78j.codec.scan.ChunkTrie.shortKey;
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
  /** About one guess in twenty is wrong, so a longer draft wastes more than it overlaps. */
  private static final int MAX_PHRASES = 8;

  private static final int MAX_EDGES = 256;

  private final ChunkTrie trie;
  private final EdgeTable edges;

  /** Where each phrase starts, and where the one after the last would. */
  private final int[] starts = new int[MAX_PHRASES + 1];

  /** The slot that each phrase has claimed for itself. */
  private final int[] claims = new int[MAX_PHRASES];

  /** The slots of the edges that lead to each phrase's parent, one phrase after the other. */
  private final int[] slots = new int[MAX_EDGES];

  private int phraseCount;
  private int edgeCount;

  Draft(ChunkTrie trie) {
    this.trie = trie;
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
    edges.prefetch(slots, edgeCount);
    edges.prefetch(claims, phraseCount);
    int edge = 0;
    for (int i = 0; i < phraseCount; i++) {
      int at = starts[i];
      int end = starts[i + 1] - 1;
      // An anchor that is absent owns no edge, so it stays absent.
      int anchor = ROOT;
      for (; end - at >= CHUNK; at += CHUNK) {
        anchor =
            edges.valueIfHeld(slots[edge++], fullOwner(anchor), LittleEndian.getLong(text, at));
      }
      long bytes = LittleEndian.getLong(text, at);
      int tail = end - at;
      int parent =
          tail > 0
              ? edges.valueIfHeld(slots[edge++], shortOwner(anchor), shortKey(bytes, tail))
              : anchor == ABSENT ? ABSENT : trie.phraseOf(anchor);
      if (parent == ABSENT) {
        takeBack(i);
        return i;
      }
      trie.fill(claims[i], anchor, bytes, tail + 1, number + i);
      out.add(parent, text[end], end + 1 - starts[i]);
    }
    return phraseCount;
  }

  /** Returns where the text goes on after so many phrases of the draft. */
  int start(int phrases) {
    return starts[phrases];
  }

  /** Returns false if the phrase comes close to {@code to}, or has too many edges. */
  private boolean guessOne(byte[] text, int to) {
    int edge = edgeCount;
    long anchorHash = trie.rootHash();
    for (int at = starts[phraseCount]; to - at >= CHUNK && edge < MAX_EDGES; at += CHUNK) {
      long bytes = LittleEndian.getLong(text, at);
      long hash = hash(anchorHash, bytes);
      int slot = edges.likelySlot(hash);
      if (slot != ABSENT) {
        slots[edge++] = slot;
        anchorHash = hash;
        continue;
      }
      int length = 1;
      for (; length < CHUNK; length++) {
        long shorter = hash(anchorHash, shortKey(bytes, length));
        slot = edges.likelySlot(shorter);
        if (slot == ABSENT) {
          hash = shorter;
          break;
        }
        slots[edge] = slot;
      }
      edgeCount = length > 1 ? edge + 1 : edge;
      claims[phraseCount] = edges.claim(hash);
      starts[phraseCount + 1] = at + length;
      return true;
    }
    return false;
  }

  private void takeBack(int first) {
    for (int i = first; i < phraseCount; i++) {
      edges.release(claims[i]);
    }
  }
}

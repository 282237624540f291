package dev.lz78j.codec.scan;

import static dev.lz78j.codec.scan.ChunkTrie.CHUNK;

import dev.lz78j.codec.text.LittleEndian;
import java.util.Arrays;

/**
 * Parses the text ahead of the scanner from many guessed starts at once, so that cache misses
 * overlap. The scanner alone cannot overlap them: a phrase starts where the one before it ends.
 *
 * <p>Two greedy parses that start apart soon meet at a boundary, and agree from there on. So each
 * scout starts somewhere in the next stretch of text, notes the longest match at each of its
 * boundaries, and retires when it meets the trail of another. The scanner then finds a note at most
 * of its own boundaries. A note is exact for the trie as it was; the trie only grows, so one probe
 * tells whether it still holds.
 */
final class Scouts {
  private static final int COUNT = 32;
  private static final int STRETCH = 1 << 14;

  /** With fewer scouts than this, little overlaps. */
  private static final int QUORUM = 3;

  private final ChunkTrie trie;
  private final Walks walks;
  private final int[] starts = new int[COUNT];

  /** For each position of the stretch, the number of its note, or 0. */
  private final char[] noteAt = new char[STRETCH];

  private final int[] lengths = new int[STRETCH + 1];
  private final int[] anchors = new int[STRETCH + 1];
  private final int[] phrases = new int[STRETCH + 1];
  private final long[] anchorHashes = new long[STRETCH + 1];
  private long stretchStart;
  private long stretchEnd;

  /** Scouts for a trie that is not cleared from now on. */
  Scouts(ChunkTrie trie) {
    this.trie = trie;
    walks = new Walks(trie, COUNT);
  }

  /**
   * Moves the trie's finger from the root to the longest match at {@code text[from]}, and returns
   * its length. Without a note that holds, it returns -1 and leaves the finger.
   *
   * @param position the place of {@code from} in the whole text
   */
  int match(byte[] text, int from, int to, long position) {
    if (position >= stretchEnd) {
      int size = Math.min(STRETCH, to - from - Walks.MAX_LENGTH);
      if (size < STRETCH / 4) {
        return -1;
      }
      stretchStart = position;
      stretchEnd = position + size;
      explore(text, from, size);
    }
    int note = noteAt[(int) (position - stretchStart)];
    if (note == 0) {
      return -1;
    }
    int tail = lengths[note] % CHUNK;
    long chunk = LittleEndian.getLong(text, from + lengths[note] - tail);
    boolean holds =
        trie.moveToEarlierStop(anchors[note], anchorHashes[note], chunk, tail, phrases[note]);
    return holds ? lengths[note] : -1;
  }

  private void explore(byte[] text, int from, int size) {
    Arrays.fill(noteAt, (char) 0);
    for (int scout = 0; scout < COUNT; scout++) {
      starts[scout] = from + size / COUNT * scout;
    }
    int note = 0;
    for (int active = COUNT; active >= QUORUM; ) {
      walks.run(text, starts, active);
      int staying = 0;
      for (int scout = 0; scout < active; scout++) {
        int length = walks.length(scout);
        int offset = starts[scout] - from;
        if (length >= 0 && noteAt[offset] == 0) {
          noteAt[offset] = (char) ++note;
          lengths[note] = length;
          anchors[note] = walks.anchor(scout);
          phrases[note] = walks.tailPhrase(scout);
          anchorHashes[note] = walks.anchorHash(scout);
          int next = offset + length + 1;
          if (next < size && noteAt[next] == 0) {
            starts[staying++] = from + next;
          }
        }
      }
      active = staying;
    }
  }
}

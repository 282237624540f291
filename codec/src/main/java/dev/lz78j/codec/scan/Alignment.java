package dev.lz78j.codec.scan;

import static dev.lz78j.codec.scan.Reference.NOWHERE;

import dev.lz78j.codec.LimitExceededException;

/**
 * Cuts a text into pieces: repeats of a {@link Reference}, and gaps, with which it fills that
 * reference. A repeat is exact. All else is heuristic, and decides only how fast the scan is.
 */
final class Alignment {
  /** The shortest repeat that counts, if it goes on in step with the one before. */
  private static final int MIN_REPEAT = 24;

  // A gap is passed in ever longer strides, so a text without repeats is hardly looked at.
  private static final int MIN_STRIDE = 16;
  private static final int MAX_STRIDE = 1 << 13;

  /** A shorter gap is taken for an edit, and is not worth keeping. */
  private static final int MIN_NEW = 256;

  /** The slow phrases at an edit cancel the gain on so many bytes of a repeat. So does a search. */
  private static final int EDIT_COST = 128;

  /** With a smaller surplus, repeats may be chance, and the next one is not sought closely. */
  private static final int PROMISING = 1 << 12;

  /** Until a text has come this often, most of its phrases end where the trie branches. */
  private static final int FAMILIAR = 10;

  /** After so many repeats the reference stays, or a text that drifts would seem familiar. */
  private static final int MENDING = 4;

  private final Reference reference;

  /** The position at which the current piece ends. */
  private long end;

  /** What turns a position in the latest repeat into its place. */
  private long shift;

  /** The bytes since the latest repeat, counted up to a limit. */
  private int gap;

  /** How far repeats have outweighed gaps and costs of late, in bytes. */
  private long surplus;

  private boolean isPinned;
  private long nextRenewal;

  /** Aligns the text from position {@code start} on. */
  Alignment(Reference reference, long start) {
    this.reference = reference;
    end = start;
    nextRenewal = start + 4L * reference.capacity;
  }

  /**
   * Moves on to {@code text[at]}. Returns its place if it is in a repeat, or else {@link
   * Reference#NOWHERE}.
   *
   * @param base the position of {@code text[0]}
   * @param to the index at which the repeat ends at the latest
   */
  int moveTo(byte[] text, long base, int at, int to) throws LimitExceededException {
    while (end <= base + at) {
      end = Math.max(end, base);
      int from = (int) (end - base);
      if (to - from < Reference.SPAN) {
        return NOWHERE;
      }
      end += nextPiece(text, from, to);
    }
    return gap == 0 ? (int) (base + at + shift) : NOWHERE;
  }

  /** Returns the place at which the current repeat ends. */
  int endPlace() {
    return (int) (end + shift);
  }

  /**
   * Returns whether the text has long been repeating the reference, with few edits, and still is.
   */
  boolean isFamiliar() {
    return gap < MIN_NEW && surplus > familiarSurplus();
  }

  /** Keeps what the reference holds where it is, since something points there. */
  void pinReference() {
    isPinned = true;
  }

  /** Lets go of the reference, as the trie is cleared. A new trie has to see it anew. */
  void restart() {
    isPinned = false;
    surplus = 0;
  }

  /** Returns the length of the piece at {@code from}. */
  private int nextPiece(byte[] text, int from, int to) throws LimitExceededException {
    int length = reference.matchLength(end + shift, text, from, to);
    if (length >= MIN_REPEAT) {
      return passRepeat(length);
    }
    // Most edits replace a byte, and the text goes on in step.
    if (gap == 0) {
      mend(end + shift + length, text[from + length]);
      return passGap(length + 1);
    }
    int place = reference.find(text, from);
    gain(-EDIT_COST);
    if (place != NOWHERE) {
      shift = place - end;
      return passRepeat(reference.matchLength(place, text, from, to));
    }
    gap = surplus < PROMISING ? 2 * MAX_STRIDE : gap;
    int stride = Math.min(to - from, Math.max(MIN_STRIDE, gap / 2));
    if (gap >= MIN_NEW) {
      renewIfStale();
      reference.append(text, from, from + stride);
    }
    return passGap(stride);
  }

  /** The first copy has edits of its own, which every repeat would have to cross. */
  private void mend(long place, byte found) {
    boolean isEarly = !isPinned && surplus < (long) MENDING * reference.length();
    if (isEarly && place >= 0 && place < reference.length()) {
      reference.noteEdit((int) place, found);
    }
  }

  private int passRepeat(int length) {
    gain(length - EDIT_COST);
    gap = 0;
    return length;
  }

  private int passGap(int length) {
    gain(-length);
    gap = Math.min(gap + length, 2 * MAX_STRIDE);
    return length;
  }

  private void gain(int bytes) {
    surplus = Math.max(0, Math.min(surplus + bytes, 2 * familiarSurplus()));
  }

  private long familiarSurplus() {
    return (long) FAMILIAR * reference.length();
  }

  /** A full reference that is of no use makes way for later text, ever more seldom. */
  private void renewIfStale() {
    boolean isStale = reference.length() == reference.capacity && surplus < reference.length();
    if (isStale && !isPinned && end >= nextRenewal) {
      reference.clear();
      nextRenewal = 4 * end;
    }
  }
}

package dev.lz78j.codec.phrase;

/**
 * The bookkeeping of a {@code .Z} writer, which both engines share so that their bytes agree: which
 * code a new entry gets, how wide codes are, and when the table is cleared.
 *
 * <p>A full table is kept while it serves. Every 10,000 bytes the ratio of all input to all output
 * is taken, and if it has fallen the table is cleared. That is the rule of Unix compress, with its
 * arithmetic, so files have the size that people know.
 */
public final class LzwCodes {
  /** The code that clears the table. Smaller codes are bytes. */
  public static final int CLEAR = 256;

  /** The code of the first entry. */
  public static final int FIRST = 257;

  /** The width of codes in an empty table. */
  public static final int MIN_WIDTH = 9;

  /** Codes come in groups of this many. A group is padded to its end after a clear code. */
  public static final int GROUP = 8;

  /** What {@link #emit} returns when the table is full and stays. */
  public static final int KEPT = -1;

  /** What {@link #emit} returns when the table is to be cleared. */
  public static final int CLEARED = -2;

  private static final int HEADER_BITS = 24;
  private static final int CHECK_GAP = 10_000;

  private final int capacity;
  private int nextCode = FIRST;
  private int width = MIN_WIDTH;
  private long codeCount;
  private long bitCount = HEADER_BITS;
  private long checkpoint = CHECK_GAP;
  private long bestRatio;

  /** Starts with an empty table. */
  public LzwCodes(Scheme.Lzw scheme) {
    capacity = scheme.capacity();
  }

  /**
   * Emits the code of a phrase that the text does not end with.
   *
   * @param bytesRead the length of the text up to the phrase's end, and the byte after it
   * @return the code for the phrase and that byte, or {@link #KEPT} or {@link #CLEARED}
   */
  public int emit(int code, long bytesRead, PhraseBatch out) {
    put(code, out);
    int entry = KEPT;
    if (nextCode < capacity) {
      entry = nextCode++;
      width += entry >>> width;
    }
    if (nextCode == capacity && bytesRead >= checkpoint && ratioFell(bytesRead)) {
      clear(out);
      return CLEARED;
    }
    return entry;
  }

  /** Returns the code that the next entry gets. */
  public int nextCode() {
    return nextCode;
  }

  /** Emits the code that the text ends with. */
  public void emitLast(int code, PhraseBatch out) {
    put(code, out);
  }

  /** After the last code, clears the table so that the codes of another text can follow. */
  public void clearAfterLast(PhraseBatch out) {
    // A reader cannot know that it was the last, and makes room for one more entry.
    width += nextCode < capacity ? nextCode >>> width : 0;
    clear(out);
  }

  private boolean ratioFell(long bytesRead) {
    checkpoint = bytesRead + CHECK_GAP;
    long written = bitCount >>> 3;
    long ratio = bytesRead < 1 << 23 ? (bytesRead << 8) / written : bytesRead / (written >>> 8);
    boolean fell = ratio < bestRatio;
    bestRatio = fell ? 0 : ratio;
    return fell;
  }

  private void clear(PhraseBatch out) {
    put(CLEAR, out);
    while (codeCount % GROUP != 0) {
      put(0, out);
    }
    nextCode = FIRST;
    width = MIN_WIDTH;
  }

  private void put(int code, PhraseBatch out) {
    out.addCode(code, width);
    codeCount++;
    bitCount += width;
  }
}

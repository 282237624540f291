package dev.lz78j.codec.phrase;

import java.util.Arrays;

/**
 * Some consecutive phrases, on their way from an engine to a writer. An LZ78 phrase is its parent,
 * its last byte and its length. An LZW phrase is its code, and in place of a length its width. An
 * LZJD phrase is its hash and its length.
 */
public final class PhraseBatch {
  private static final int FULL = 1 << 12;

  /** More than one phrase can add: an LZW code, a clear code and the padding of its group. */
  private static final int SLACK = 16;

  /** The first phrases go in small batches, since they may be all that a message has. */
  private static final int FIRST_FULL = 1 << 5;

  private static final int FIRST_PHRASES = 1 << 11;

  private long[] pairs = new long[FIRST_FULL];
  private int[] lengths = new int[pairs.length];
  private int count;
  private int full = FIRST_FULL;
  private long cleared;
  private long end;

  /** Appends an LZ78 phrase. */
  public void add(int parent, byte lastByte, int length) {
    append((long) parent << 8 | (lastByte & 0xff), length);
  }

  /** Appends an LZW code. */
  public void addCode(int code, int width) {
    append(code, width);
  }

  /** Appends an LZJD phrase. */
  public void addHash(int hash, int length) {
    append(hash, length);
  }

  private void append(long pair, int length) {
    if (count == pairs.length) {
      pairs = Arrays.copyOf(pairs, Math.min(4 * count, FULL + SLACK));
      lengths = Arrays.copyOf(lengths, pairs.length);
    }
    pairs[count] = pair;
    lengths[count++] = length;
  }

  /** Returns whether the batch should be handed on before another phrase is added. */
  public boolean isFull() {
    return count >= full;
  }

  /** Returns how many more LZ78 phrases make the batch full. */
  public int room() {
    return full - count;
  }

  /** Returns the number of entries. */
  public int size() {
    return count;
  }

  /** Removes up to {@code wanted} entries from the front, and returns how many. */
  public int dropFirst(long wanted) {
    int dropped = (int) Math.min(wanted, count);
    count -= dropped;
    System.arraycopy(pairs, dropped, pairs, 0, count);
    System.arraycopy(lengths, dropped, lengths, 0, count);
    return dropped;
  }

  /** Says about how much of the text the phrases up to these cover. */
  public void endAt(long position) {
    end = position;
  }

  /** Returns that position. */
  public long end() {
    return end;
  }

  /** Takes the entries of {@code other}, which is left with room and no meaningful content. */
  public void swap(PhraseBatch other) {
    long[] spentPairs = pairs;
    int[] spentLengths = lengths;
    pairs = other.pairs;
    lengths = other.lengths;
    count = other.count;
    end = other.end;
    other.pairs = spentPairs;
    other.lengths = spentLengths;
  }

  /** Removes all entries. */
  public void clear() {
    cleared += count;
    full = cleared < FIRST_PHRASES ? FIRST_FULL : FULL;
    count = 0;
  }

  /** Returns 256 times the parent of an LZ78 phrase plus its last byte, an LZW code or a hash. */
  public long value(int index) {
    return pairs[index];
  }

  /** Returns the number of the phrase that an LZ78 phrase extends. */
  public int parent(int index) {
    return (int) (pairs[index] >>> Byte.SIZE);
  }

  /** Returns the byte that an LZ78 phrase adds to its parent. */
  public byte lastByte(int index) {
    return (byte) pairs[index];
  }

  /** Returns the length of an LZ78 phrase in bytes, or the width of an LZW code in bits. */
  public int length(int index) {
    return lengths[index];
  }
}

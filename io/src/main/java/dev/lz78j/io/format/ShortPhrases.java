package dev.lz78j.io.format;

/**
 * The dictionary of a decoder while it is small: four bytes a phrase, where a table that spells
 * fast takes 16. Allocating is most of the work for a short message.
 *
 * <pre>
 * length:12  parent:12  last byte:8
 * </pre>
 */
public final class ShortPhrases {
  /** The length of a short message, for which the first buffers are sized. */
  public static final int TEXT_LENGTH = 1 << 10;

  /** The most bytes that it takes in either of our formats. */
  public static final int CODED_LENGTH = 1440;

  private final int[] entries;

  /** Has room for the phrases below {@code limit}, which is below 4096. All have length 0. */
  public ShortPhrases(int limit) {
    entries = new int[limit];
  }

  /** Returns whether there is room for {@code phrase}. */
  public boolean fits(int phrase) {
    return phrase < entries.length;
  }

  /** Defines {@code phrase} as {@code parent} and one byte. */
  public void define(int phrase, int parent, int lastByte) {
    entries[phrase] = (length(parent) + 1) << 20 | parent << 8 | lastByte;
  }

  /** Returns the length of a phrase. */
  public int length(int phrase) {
    return entries[phrase] >>> 20;
  }

  /** Returns the phrase that a phrase extends. */
  public int parent(int phrase) {
    return entries[phrase] >>> 8 & 0xfff;
  }

  /** Returns the byte that a phrase adds. */
  public int lastByte(int phrase) {
    return entries[phrase] & 0xff;
  }

  /** Returns whether a phrase begins with a shorter one and then a byte. */
  public boolean beginsWith(int phrase, int prefix, int nextByte) {
    int part = phrase;
    while (length(part) > length(prefix) + 1) {
      part = parent(part);
    }
    return lastByte(part) == nextByte
        && (parent(part) == prefix || beginsWith(parent(part), parent(prefix), lastByte(prefix)));
  }

  /** Writes the bytes of a phrase. */
  public void spell(int phrase, byte[] target, int offset) {
    int prefix = phrase;
    for (int at = offset + length(phrase) - 1; at >= offset; at--) {
      target[at] = (byte) entries[prefix];
      prefix = parent(prefix);
    }
  }
}

package dev.lz78j.io.format;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.text.LittleEndian;
import dev.lz78j.codec.text.MemoryBudget;

/**
 * The dictionary of an LZ78 or LZW decoder. A phrase keeps its last 1 to 8 bytes and a link to the
 * prefix before them, whose length is a multiple of 8. So spelling it takes length / 8 steps.
 */
public final class PhraseTable {
  /** The room that {@link #spell} needs behind a phrase. */
  public static final int SLACK = Long.BYTES;

  private final PhraseRecords records;

  /** Creates a table of the empty phrase, number 0. */
  public PhraseTable(MemoryBudget memory) throws LimitExceededException {
    records = new PhraseRecords(memory);
  }

  /** Defines {@code phrase} as {@code parent} and one byte, and returns its length. */
  public int define(int phrase, int parent, int lastByte) throws LimitExceededException {
    int length = records.length(parent);
    int filled = length & 7;
    // All ones if the parent's word has room. A branch here would wait for the miss above.
    int shared = -filled >> 31;
    int link = (records.link(parent) & shared) | (parent & ~shared);
    long word = (records.word(parent) & shared) | ((long) lastByte << (8 * filled));
    records.set(phrase, length + 1, link, word);
    return length + 1;
  }

  /** Returns the length of a phrase. */
  public int length(int phrase) {
    return records.length(phrase);
  }

  /**
   * Writes the bytes of a phrase from index {@code from} on, where they belong if it starts at
   * {@code offset}, and returns its length. Up to 7 bytes on either side are overwritten too.
   */
  public int spell(int phrase, int from, byte[] target, int offset) {
    int length = records.length(phrase);
    int part = phrase;
    for (int at = (length - 1) & ~7; at > from - Long.BYTES; at -= Long.BYTES) {
      LittleEndian.putLong(target, offset + at, records.word(part));
      part = records.link(part);
    }
    return length;
  }
}

package dev.lz78j.io.format;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.codec.support.MemoryBudget;
import org.jspecify.annotations.Nullable;

/**
 * The dictionary of an LZ78 decoder. A phrase keeps its last 1 to 8 bytes and a link to the prefix
 * before them, whose length is a multiple of 8. So spelling it takes length / 8 steps.
 */
public final class PhraseTable {
  /** The room that {@link #spell} needs behind a phrase. */
  public static final int SLACK = Long.BYTES;

  /** A short message has no more: 256 of one byte, and 384 of two. */
  private static final int FEW = 640;

  private final PhraseRecords records;
  private @Nullable ShortPhrases few = new ShortPhrases(FEW + 1);

  /** Creates a table of the empty phrase, number 0. */
  public PhraseTable(MemoryBudget memory) throws LimitExceededException {
    records = new PhraseRecords(memory);
  }

  /** Defines {@code phrase} as {@code parent} and one byte. */
  public void define(int phrase, int parent, int lastByte) throws LimitExceededException {
    if (few == null || outgrows(few, phrase)) {
      record(phrase, parent, lastByte);
    } else {
      few.define(phrase, parent, lastByte);
    }
  }

  /** Moves to the records if {@code phrase} does not fit, and returns whether it did. */
  private boolean outgrows(ShortPhrases full, int phrase) throws LimitExceededException {
    if (full.fits(phrase)) {
      return false;
    }
    for (int earlier = 1; earlier < phrase; earlier++) {
      record(earlier, full.parent(earlier), full.lastByte(earlier));
    }
    few = null;
    return true;
  }

  private void record(int phrase, int parent, int lastByte) throws LimitExceededException {
    int length = records.length(parent);
    int filled = length & 7;
    // All ones if the parent's word has room. A branch here would wait for the miss above.
    int shared = -filled >> 31;
    int link = (records.link(parent) & shared) | (parent & ~shared);
    long word = (records.word(parent) & shared) | ((long) lastByte << (8 * filled));
    records.set(phrase, length + 1, link, word);
  }

  /** Returns the length of a phrase. */
  public int length(int phrase) {
    return few == null ? records.length(phrase) : few.length(phrase);
  }

  /**
   * Writes the bytes of a phrase from index {@code from} on, where they belong if it starts at
   * {@code offset}. Earlier bytes of it may be written too, and 7 behind it.
   */
  public void spell(int phrase, int from, byte[] target, int offset) {
    if (few != null) {
      few.spell(phrase, target, offset);
      return;
    }
    int length = records.length(phrase);
    int last = (length - 1) & ~7;
    int part = records.link(phrase);
    // One word or two is hard to predict. So there are always two, and a lone one comes second.
    LittleEndian.putLong(target, offset + Math.max(0, last - Long.BYTES), records.word(part));
    LittleEndian.putLong(target, offset + last, records.word(phrase));
    for (int at = last - 2 * Long.BYTES; at > from - Long.BYTES; at -= Long.BYTES) {
      part = records.link(part);
      LittleEndian.putLong(target, offset + at, records.word(part));
    }
  }
}

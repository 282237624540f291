package dev.lz78j.io.format;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.codec.support.MemoryBudget;
import org.jspecify.annotations.Nullable;

/**
 * The dictionary of an LZ78 or LZW decoder. A phrase keeps its last 1 to 8 bytes and a link to the
 * prefix before them, whose length is a multiple of 8. So spelling it takes length / 8 steps.
 *
 * <p>Each step is a cache miss, which costs a tenth if it overlaps with others. So many phrases are
 * spelled at once, level by level: all their last words, then all the words before those, and so
 * on. No branch depends on the length of one phrase.
 */
public final class PhraseTable {
  /** The room that spelling needs behind a phrase. */
  public static final int SLACK = Long.BYTES;

  /** How many phrases to work on at once. */
  public static final int BATCH = 512;

  /** Fewer phrases are finished faster one by one. */
  private static final int MIN_LEVEL = 3;

  private final PhraseRecords records;
  private @Nullable ShortPhrases few;

  // For each phrase that is begun: the prefix that is missing, and where in the text that ends.
  private int[] links = {};
  private int[] places = {};
  private long[] words = {};
  private int open;

  /** Creates a table of the empty phrase, number 0. The first {@code few} take little memory. */
  public PhraseTable(int few, MemoryBudget memory) throws LimitExceededException {
    this.few = new ShortPhrases(few + 1);
    records = new PhraseRecords(memory);
  }

  /** Defines {@code count} phrases from {@code first} on, each by a pair: 256 * parent + byte. */
  public void define(int first, long[] pairs, int from, int count) throws LimitExceededException {
    if (few != null) {
      for (int i = 0; i < count; i++) {
        define(first + i, (int) (pairs[from + i] >>> 8), (int) pairs[from + i] & 0xff);
      }
      return;
    }
    records.reserve(first + count - 1);
    records.prefetchParents(pairs, from, count);
    for (int i = 0; i < count; i++) {
      record(first + i, (int) (pairs[from + i] >>> 8), (int) pairs[from + i] & 0xff);
    }
  }

  /** Returns whether one thread may append phrases up to {@code last} while another spells. */
  public boolean canShare(int last) {
    return records.growsInPlace(last);
  }

  /** Defines a phrase as {@code parent} and one byte. It must not be part of one that is begun. */
  public void define(int phrase, int parent, int lastByte) throws LimitExceededException {
    if (few == null || outgrows(few, phrase)) {
      records.reserve(phrase);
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
    records.reserve(phrase);
    for (int earlier = 1; earlier < phrase; earlier++) {
      record(earlier, full.parent(earlier), full.lastByte(earlier));
    }
    few = null;
    links = new int[BATCH];
    places = new int[BATCH];
    words = new long[BATCH];
    return true;
  }

  private void record(int phrase, int parent, int lastByte) {
    int length = records.length(parent);
    int filled = length & 7;
    // All ones if the parent's word has room. A branch here would often be guessed wrong.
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
   * Returns whether a phrase begins with the bytes of a pair. In a dictionary without duplicates,
   * that takes a step for each word that it has more.
   */
  public boolean beginsWith(int phrase, long pair) {
    int prefix = (int) (pair >>> 8);
    int length = length(prefix);
    if (length(phrase) <= length) {
      return false;
    } else if (few != null) {
      return few.beginsWith(phrase, prefix, (int) pair & 0xff);
    }
    int part = phrase;
    while (records.length(part) - 1 > (length | 7)) {
      part = records.link(part);
    }
    int filled = length & 7;
    long word = (filled == 0 ? 0 : records.word(prefix)) | (pair & 0xff) << (8 * filled);
    boolean isSame = (records.word(part) ^ word) << (56 - 8 * filled) == 0;
    prefix = filled == 0 ? prefix : records.link(prefix);
    for (part = records.link(part); isSame && part != prefix; part = records.link(part)) {
      isSame = records.word(part) == records.word(prefix);
      prefix = records.link(prefix);
    }
    return isSame;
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
    records.writeChain(phrase, target, offset + (from & ~7), offset + ((length(phrase) - 1) & ~7));
  }

  /**
   * Begins to write a phrase at {@code offset}, and 7 bytes behind it. Phrases are begun from left
   * to right, and are whole after {@link #finish}.
   */
  public void begin(int phrase, byte[] target, int offset) {
    if (few != null) {
      few.spell(phrase, target, offset);
      return;
    }
    int place = offset + ((records.length(phrase) - 1) & ~7);
    int link = records.link(phrase);
    LittleEndian.putLong(target, place, records.word(phrase));
    links[open] = link;
    places[open] = place;
    open += -link >>> 31;
    if (open == BATCH) {
      finish(target);
    }
  }

  /** Writes the rest of the phrases that were begun. */
  public void finish(byte[] target) {
    for (; open >= MIN_LEVEL; open = writeLevel(open, target)) {
      loadLevel(open);
    }
    for (; open > 0; open--) {
      int prefix = links[open - 1];
      spell(prefix, 0, target, places[open - 1] - records.length(prefix));
    }
  }

  private void loadLevel(int count) {
    int[] links = this.links;
    long[] words = this.words;
    for (int i = 0; i < count; i++) {
      int link = links[i];
      words[i] = records.word(link);
      links[i] = records.link(link);
    }
  }

  /** Writes a word of each phrase, and keeps those that have more, without a branch. */
  private int writeLevel(int count, byte[] target) {
    int[] links = this.links;
    int[] places = this.places;
    long[] words = this.words;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int place = places[i] - Long.BYTES;
      int link = links[i];
      LittleEndian.putLong(target, place, words[i]);
      links[kept] = link;
      places[kept] = place;
      kept += -link >>> 31;
    }
    return kept;
  }
}

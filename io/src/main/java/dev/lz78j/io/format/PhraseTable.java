package dev.lz78j.io.format;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.codec.support.MemoryBudget;
import org.jspecify.annotations.Nullable;

/**
 * The dictionary of an LZ78 decoder. A phrase keeps its last 1 to 8 bytes and a link to the prefix
 * before them, whose length is a multiple of 8. So spelling it takes length / 8 steps.
 *
 * <p>Each step is a cache miss, which costs a tenth if it overlaps with others. So many phrases are
 * spelled at once, level by level: all their last words, then all the words before those, and so
 * on.
 */
public final class PhraseTable {
  /** The room that {@link #spell} needs behind a phrase. */
  public static final int SLACK = Long.BYTES;

  /** A short message has no more: 256 of one byte, and 384 of two. */
  private static final int FEW = 640;

  /** The most phrases that are defined or spelled at once. */
  public static final int BATCH = 512;

  private final PhraseRecords records;
  private @Nullable ShortPhrases few = new ShortPhrases(FEW + 1);

  // For each phrase that is not spelled yet: the prefix that is missing, and where that ends.
  private int[] links = {};
  private int[] places = {};
  private long[] words = {};

  private int spelledTo;

  /** Creates a table of the empty phrase, number 0. */
  public PhraseTable(MemoryBudget memory) throws LimitExceededException {
    records = new PhraseRecords(memory);
  }

  /** Defines {@code count} phrases from {@code first} on, each by a pair: 256 * parent + byte. */
  public void define(int first, long[] pairs, int from, int count) throws LimitExceededException {
    int last = first + count - 1;
    if (few != null && few.fits(last)) {
      for (int i = 0; i < count; i++) {
        few.define(first + i, (int) (pairs[from + i] >>> 8), (int) pairs[from + i] & 0xff);
      }
      return;
    }
    records.reserve(last);
    if (few != null) {
      outgrow(few, first);
    }
    records.prefetchParents(pairs, from, count);
    for (int i = 0; i < count; i++) {
      record(first + i, (int) (pairs[from + i] >>> 8), (int) pairs[from + i] & 0xff);
    }
  }

  private void outgrow(ShortPhrases full, int end) {
    for (int phrase = 1; phrase < end; phrase++) {
      record(phrase, full.parent(phrase), full.lastByte(phrase));
    }
    few = null;
    links = new int[BATCH];
    places = new int[BATCH];
    words = new long[BATCH];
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
    int part = phrase;
    for (int at = (records.length(phrase) - 1) & ~7; at > from - Long.BYTES; at -= Long.BYTES) {
      LittleEndian.putLong(target, offset + at, records.word(part));
      part = records.link(part);
    }
  }

  /**
   * Writes as many of {@code count} phrases from {@code first} on as fit in [offset, limit), and 7
   * bytes behind them. Returns how many, which is 0 while the table is too small to gain by it.
   */
  public int spellMany(int first, int count, byte[] target, int offset, int limit) {
    if (few != null) {
      return 0;
    }
    int[] links = this.links;
    int[] places = this.places;
    int done = 0;
    int open = 0;
    int end = offset;
    for (; done < count; done++) {
      int length = records.length(first + done);
      if (length > limit - end) {
        break;
      }
      int place = end + ((length - 1) & ~7);
      int link = records.link(first + done);
      LittleEndian.putLong(target, place, records.word(first + done));
      links[open] = link;
      places[open] = place;
      open += -link >>> 31;
      end += length;
    }
    spelledTo = end;
    while (open > 0) {
      loadLevel(open);
      open = writeLevel(open, target);
    }
    return done;
  }

  /** Returns where the last of many phrases has ended. */
  public int spelledTo() {
    return spelledTo;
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
    int open = 0;
    for (int i = 0; i < count; i++) {
      int place = places[i] - Long.BYTES;
      int link = links[i];
      LittleEndian.putLong(target, place, words[i]);
      links[open] = link;
      places[open] = place;
      open += -link >>> 31;
    }
    return open;
  }
}

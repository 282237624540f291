package dev.lz78j.codec.phrase;

/** Which member of the LZ78 family to compute. With the text, it decides every phrase. */
public sealed interface Scheme {
  /** Returns the most phrases that the dictionary holds. */
  int capacity();

  /**
   * A phrase is the longest earlier phrase that matches, and one more byte. Phrases count from 1,
   * and after phrase {@code capacity} the dictionary and the count start again.
   */
  record Lz78(int capacity) implements Scheme {}

  /**
   * As in Unix compress: a phrase is the longest entry that matches, and that and the next byte
   * become a new entry. See {@link LzwCodes}.
   */
  record Lzw(int maxWidth) implements Scheme {
    @Override
    public int capacity() {
      return 1 << maxWidth;
    }
  }
}

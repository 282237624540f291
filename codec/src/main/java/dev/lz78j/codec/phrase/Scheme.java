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

  /**
   * As in the Lempel-Ziv Jaccard distance of Raff and Nicholas: a phrase ends with the first byte
   * that gives it a new {@linkplain Murmur3 hash}. It is LZ78 until two hashes collide. Nothing
   * restarts, and an unfinished last phrase is dropped.
   *
   * <p>The set of hashes is the whole state. A dictionary only saves time: it may hold any strings
   * whose prefixes all have their hashes in the set.
   */
  record Lzjd() implements Scheme {
    @Override
    public int capacity() {
      return Integer.MAX_VALUE;
    }
  }
}

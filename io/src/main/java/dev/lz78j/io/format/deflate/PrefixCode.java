package dev.lz78j.io.format.deflate;

import java.util.Arrays;

/**
 * A canonical Huffman code (RFC 1951, 3.2.2), for decoding. A short word takes one look-up. The
 * long ones, which are rare by construction, take a comparison for each further bit.
 */
final class PrefixCode {
  static final int MAX_LENGTH = 15;

  /** The symbol of a word that the code leaves unused. It is above every alphabet. */
  private static final int UNUSED = 0x7ff;

  private static final int MAX_TABLE_BITS = 11;
  private static final int LONG_WORD = 0;

  /** By length: the first word that is not of that length, but begins a longer one. */
  private final int[] wordLimit = new int[MAX_LENGTH + 1];

  /** By length: the index in {@link #sorted} behind the symbols of that length. */
  private final int[] indexLimit = new int[MAX_LENGTH + 1];

  private final short[] sorted;
  private short[] table = {};

  /** Creates a code that has yet to be {@linkplain #assign assigned}. */
  PrefixCode(int alphabetSize) {
    sorted = new short[alphabetSize];
  }

  /** Returns the symbol of an entry. */
  static int symbol(int entry) {
    return entry >>> 4;
  }

  /** Returns the length of the word of an entry. */
  static int length(int entry) {
    return entry & 15;
  }

  /**
   * Returns the entry for the word that {@code bits} begin with, lowest bit first. It depends on no
   * bit behind that word, so the caller may pass garbage there and check the length afterwards.
   */
  int lookUp(long bits) {
    int entry = table[(int) bits & (table.length - 1)];
    return entry != LONG_WORD ? entry : lookUpLongWord((int) bits);
  }

  /**
   * Becomes the code in which symbol {@code s} has {@code lengths[from + s]} bits.
   *
   * @return whether every word is used once. As in zlib, two codes pass that fall short of that:
   *     the empty one, and a lone word of one bit.
   */
  boolean assign(byte[] lengths, int from, int count) {
    int[] frequency = new int[MAX_LENGTH + 1];
    for (int symbol = 0; symbol < count; symbol++) {
      frequency[lengths[from + symbol]]++;
    }
    int longest = 1;
    for (int length = 1; length <= MAX_LENGTH; length++) {
      wordLimit[length] = 2 * wordLimit[length - 1] + frequency[length];
      indexLimit[length] = indexLimit[length - 1] + frequency[length];
      longest = frequency[length] > 0 ? length : longest;
    }
    boolean complete = wordLimit[longest] == 1 << longest;
    if (!complete && (longest > 1 || frequency[1] > 1)) {
      return false;
    }
    int tableSize = 1 << Math.min(longest, MAX_TABLE_BITS);
    if (table.length != tableSize) {
      table = new short[tableSize];
    }
    Arrays.fill(table, complete ? LONG_WORD : entry(UNUSED, 1));
    for (int symbol = 0; symbol < count; symbol++) {
      int length = lengths[from + symbol];
      if (length > 0) {
        place(symbol, length, frequency[length]--);
      }
    }
    return true;
  }

  /** Gives {@code symbol} the word that is {@code rank} from the end of those of its length. */
  private void place(int symbol, int length, int rank) {
    short entry = entry(symbol, length);
    sorted[indexLimit[length] - rank] = entry;
    if (length <= MAX_TABLE_BITS) {
      int word = Integer.reverse(wordLimit[length] - rank) >>> (Integer.SIZE - length);
      for (int slot = word; slot < table.length; slot += 1 << length) {
        table[slot] = entry;
      }
    }
  }

  private int lookUpLongWord(int bits) {
    int reversed = Integer.reverse(bits);
    for (int length = MAX_TABLE_BITS + 1; ; length++) {
      int rank = wordLimit[length] - (reversed >>> (Integer.SIZE - length));
      if (rank > 0) {
        return sorted[indexLimit[length] - rank];
      }
    }
  }

  private static short entry(int symbol, int length) {
    return (short) (symbol << 4 | length);
  }
}

package dev.lz78j.io.format.zstd;

import java.util.stream.IntStream;

/**
 * What the symbols of an {@link FseTable} stand for: each is a baseline, to which a number of extra
 * bits is added. The ranges of the symbols follow one another without gaps.
 */
final class Alphabet {
  // RFC 8878, 3.1.1.3.2.1.1.
  static final Alphabet LITERAL_LENGTHS =
      new Alphabet(
          "literal lengths",
          9,
          0,
          16,
          new int[] {1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16});
  static final Alphabet MATCH_LENGTHS =
      new Alphabet(
          "match lengths",
          9,
          3,
          32,
          new int[] {1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16});
  static final Alphabet OFFSETS =
      new Alphabet("offsets", 8, 1, 0, IntStream.range(0, 32).toArray());

  // RFC 8878, 4.2.1.2.
  static final Alphabet WEIGHTS =
      new Alphabet("Huffman weights", 6, 0, HuffmanTable.MAX_BITS + 1, new int[0]);

  final String name;
  final int maxAccuracy;
  private final long[] baselines;
  private final int[] extraBits;

  /** Begins at {@code first} with {@code plain} symbols that have no extra bits. */
  private Alphabet(String name, int maxAccuracy, int first, int plain, int[] laterExtraBits) {
    this.name = name;
    this.maxAccuracy = maxAccuracy;
    extraBits = new int[plain + laterExtraBits.length];
    System.arraycopy(laterExtraBits, 0, extraBits, plain, laterExtraBits.length);
    baselines = new long[extraBits.length];
    baselines[0] = first;
    for (int symbol = 1; symbol < baselines.length; symbol++) {
      baselines[symbol] = baselines[symbol - 1] + (1L << extraBits[symbol - 1]);
    }
  }

  int size() {
    return baselines.length;
  }

  long baseline(int symbol) {
    return baselines[symbol];
  }

  int extraBits(int symbol) {
    return extraBits[symbol];
  }
}

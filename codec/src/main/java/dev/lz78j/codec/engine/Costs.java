package dev.lz78j.codec.engine;

/**
 * What the engines take, in nanoseconds, fitted to revision histories, sources and genomes. Only
 * the ratios matter.
 */
final class Costs {
  static final double INDEX_PER_START = 150;
  static final double INDEX_PER_STEP = 250;
  static final double INDEX_PER_CUT = 3000;
  static final double INDEX_PER_PHRASE = 45;

  /** What a phrase that is longer than q costs beyond its scan. */
  static final double INDEX_PER_LONG_PHRASE = 200;

  /** To move an entry of the dictionary from one engine to the other. */
  static final double HAND_OVER_PER_ENTRY = 50;

  /** The memory of an entry while it is loaded into an index. */
  static final long LOAD_BYTES_PER_ENTRY = 12;

  /** A change of engines must save so many times its cost, since both are estimates. */
  static final double CLEAR_GAIN = 1.3;

  /** To compile the index engine, in a JVM that has not run it. */
  static final double WARM_UP = 0;

  /** To expand a byte and find its repeats. */
  static final double FIND_PER_BYTE = 1.5;

  private static final double SCAN_PER_BYTE = 4;

  /** A phrase's first bytes wait for memory, if the dictionary is large. */
  private static final double SCAN_PER_MISS = 20;

  private static final int MISSES_PER_PHRASE = 32;
  private static final double LARGE_DICTIONARY = 1 << 23;

  private Costs() {}

  /** Returns the time to scan a phrase of this length, with a dictionary of so many entries. */
  static double scan(double length, double entries) {
    double uncached = Math.min(1, Math.sqrt(entries / LARGE_DICTIONARY));
    return SCAN_PER_BYTE * length + SCAN_PER_MISS * uncached * Math.min(length, MISSES_PER_PHRASE);
  }

  /** Returns the same for one byte. */
  static double scanPerByte(double length, double entries) {
    return scan(length, entries) / length;
  }
}

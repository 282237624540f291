package dev.lz78j.codec.engine;

/**
 * What the engines take, in nanoseconds, fitted to revision histories, releases, genomes and runs.
 * Only the ratios matter. Both engines mostly wait for memory, and more so the larger they grow.
 */
final class Costs {
  static final double INDEX_PER_START = 150;
  static final double INDEX_PER_STEP = 250;
  static final double INDEX_PER_CUT = 3000;

  /** What a phrase that is longer than q costs beyond its scan. */
  static final double INDEX_PER_LONG_PHRASE = 200;

  /** To move an entry of the dictionary from one engine to the other. */
  static final double HAND_OVER_PER_ENTRY = 50;

  /** To expand a byte and find its repeats. */
  static final double FIND_PER_BYTE = 1.5;

  /** To decode a byte of gzip, the usual source, and find its repeats. */
  static final double READ_PER_BYTE = 4;

  /** To compile the finder and the index engine, in a process that has only scanned. */
  static final double WARM_UP = 1.2e8;

  /** A change of engines must save so many times its cost, since both are estimates. */
  static final double CLEAR_GAIN = 1.3;

  private static final double INDEX_PER_PHRASE = 60;
  private static final double INDEX_PER_MISS = 140;
  private static final double SCAN_PER_BYTE = 4;

  /** Only a phrase's first bytes wait. The loads of the others overlap. */
  private static final double SCAN_PER_MISS = 30;

  private static final int MISSES_PER_PHRASE = 32;

  /** A dictionary or an index of so many entries or starts is far larger than the caches. */
  private static final double UNCACHED = 1 << 23;

  private Costs() {}

  /** Returns the time to scan a phrase of this length, with a dictionary of so many entries. */
  static double scan(double length, double entries) {
    return SCAN_PER_BYTE * length
        + SCAN_PER_MISS * missRate(entries) * Math.min(length, MISSES_PER_PHRASE);
  }

  /** Returns the time to find a phrase of up to q bytes, in an index of so many starts. */
  static double index(double starts) {
    return INDEX_PER_PHRASE + INDEX_PER_MISS * missRate(starts);
  }

  private static double missRate(double size) {
    return Math.min(1, Math.sqrt(size / UNCACHED));
  }
}

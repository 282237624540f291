package dev.lz78j.codec.index;

import dev.lz78j.codec.text.Parse;

/**
 * The size of the kernel and of its index for any q that is a power of two, known before either is
 * built. It is a histogram of copy lengths, and follows a parse that grows in O(1) a step.
 */
public final class KernelEstimate {
  /** The smallest q: one chunk of the side trie. */
  public static final int MIN_Q = 8;

  private static final int MAX_Q = 1 << 28;

  private static final int MIN_RUN = 1 << 12;

  // Memory: a byte and its leaf; a path, its marks and its place in a list; nodes of the map.
  private static final int BYTES_PER_OFFSET = 5;
  private static final int BYTES_PER_START = 36;
  private static final int BYTES_PER_PIECE = 640;

  private final Parse parse;

  /** The number and total length of the copies from 2^i to 2^(i+1) - 1 bytes long. */
  private final long[] counts = new long[Long.SIZE];

  private final long[] sums = new long[Long.SIZE];

  private long runs;

  /** The last step may still grow, so it is never in the histogram. */
  private int counted;

  /** Follows {@code parse}. */
  public KernelEstimate(Parse parse) {
    this.parse = parse;
  }

  /** Returns about the number of bytes in the kernel. */
  public long size(int q) {
    catchUp();
    long size = parse.length();
    for (int bucket = bucket(2L * q); bucket < Long.SIZE; bucket++) {
      size -= sums[bucket] - counts[bucket] * 2 * q;
    }
    return size - Math.max(0, parse.copyLength(counted) - 2L * q);
  }

  /** Returns how many bytes of the text are in long runs with a short period. */
  public long runLength() {
    catchUp();
    return runs + runLength(counted);
  }

  /** Returns about the number of offsets in the kernel that the suffix tree takes. */
  public long startCount(int q) {
    return size(q) - cutCount(q) * q;
  }

  /** Returns about the number of copies whose middle is cut out. */
  public long cutCount(int q) {
    long cuts = 0;
    for (int bucket = bucket(2L * q); bucket < Long.SIZE; bucket++) {
      cuts += counts[bucket];
    }
    return cuts;
  }

  /** Returns the most memory that the kernel and its index are likely to take. */
  public double memory(int q) {
    return (double) BYTES_PER_OFFSET * size(q)
        + (double) BYTES_PER_START * startCount(q)
        + (double) BYTES_PER_PIECE * cutCount(q);
  }

  /** Returns the part of that memory which is the kernel's. */
  public double kernelMemory(int q) {
    return (double) size(q) + (double) BYTES_PER_PIECE * cutCount(q);
  }

  /** Returns whether q can be doubled with so much memory, and a phrase could be longer than q. */
  public boolean canDouble(int q, long memory) {
    return q < MAX_Q && (double) q * q < 2.0 * parse.length() && memory(2 * q) <= memory;
  }

  /**
   * Returns the q to start with: the largest that cannot be regretted. If phrases are longer than
   * q, it is needed anyway. If they are shorter, there are more than N / q of them, and a kernel of
   * about that size costs no more than they do.
   */
  public int firstQ(long memory) {
    int q = MIN_Q;
    while (canDouble(q, memory)
        && ((double) size(2 * q) * q <= parse.length() || size(2 * q) <= size(q) * 9 / 8)) {
      q *= 2;
    }
    return q;
  }

  private void catchUp() {
    for (; counted < parse.stepCount() - 1; counted++) {
      int bucket = bucket(parse.copyLength(counted));
      counts[bucket]++;
      sums[bucket] += parse.copyLength(counted);
      runs += runLength(counted);
    }
  }

  private long runLength(int step) {
    boolean isRun = parse.distance(step) <= MIN_Q && parse.copyLength(step) >= MIN_RUN;
    return isRun ? parse.copyLength(step) : 0;
  }

  private static int bucket(long length) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(length | 1);
  }
}

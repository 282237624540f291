package dev.lz78j.codec;

/**
 * How the LZ78 phrases of a text are found. The choice affects time and memory, never the result.
 */
public enum Engine {
  /**
   * Estimates the cost of the other two, and takes the cheaper one. It may change between them in
   * the course of a text. This is the default.
   */
  AUTO,

  /**
   * Works on the repeats of the text and not on each byte, by the algorithm of Bannai, Inenaga and
   * Takeda. It is the faster one on very repetitive text, and slow and large on ordinary text.
   * Output streams that can be flushed treat it as {@link #AUTO}.
   */
  INDEX,

  /** Reads the text once from left to right, and keeps only the dictionary. */
  SCAN
}

package dev.lz78j.codec;

/** How phrases are found. The choice affects time and memory, never the result. */
public enum Engine {
  /** Estimates the cost of the other two and takes the cheaper one. */
  AUTO,

  /** Works on the compressed form, by the algorithm of Bannai, Inenaga and Takeda. */
  INDEX,

  /** Reads the text once from left to right, and keeps only the dictionary. */
  SCAN
}

package dev.lz78j.codec;

import java.io.IOException;

/**
 * The work needs more than a limit allows. The input is not known to be damaged, and the same call
 * may succeed with a higher {@linkplain #limit limit}.
 */
public final class LimitExceededException extends IOException {
  private static final long serialVersionUID = 1;

  /** The limits that a caller can raise. */
  public enum Limit {
    /** The length of the uncompressed text, which {@code Options.withMaxLength} sets. */
    LENGTH,

    /**
     * The memory for dictionaries, windows, grammars and indexes, which {@code
     * Options.withMemoryLimit} sets. By default it follows the size of the heap.
     */
    MEMORY,

    /** The number of rules in a grammar, which {@code Options.withMaxRules} sets. */
    RULES,

    /** The layers of compression in an archive, which {@code Options.withMaxNesting} sets. */
    NESTING
  }

  /** The limit that was reached. */
  private final Limit limit;

  /**
   * Creates an exception.
   *
   * @param limit which kind of limit was reached
   * @param message one line that says what exceeded the limit, and gives the limit's value
   */
  public LimitExceededException(Limit limit, String message) {
    super(message);
    this.limit = limit;
  }

  /**
   * Returns which limit was reached.
   *
   * @return the one to raise before trying again
   */
  public Limit limit() {
    return limit;
  }
}

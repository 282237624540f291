package dev.lz78j.codec;

import java.io.IOException;

/** The input may be sound, but the work needs more than a limit allows. */
public final class LimitExceededException extends IOException {
  private static final long serialVersionUID = 1;

  /** The limits that a caller can raise. */
  public enum Limit {
    /** The length of the text. */
    LENGTH,

    /** The memory for dictionaries, windows, grammars and indexes. */
    MEMORY,

    /** The number of rules in a grammar. */
    RULES,

    /** The number of layers of compression around a text. */
    NESTING
  }

  /** The limit that was reached. */
  private final Limit limit;

  /** Creates an exception whose message says what exceeded {@code limit}, and the limit's value. */
  public LimitExceededException(Limit limit, String message) {
    super(message);
    this.limit = limit;
  }

  /** Returns the limit that was reached. */
  public Limit limit() {
    return limit;
  }
}

package dev.lz78j.codec.phrase;

import java.io.IOException;

/** Finds the phrases of a text, a batch at a time, when it is asked to. */
public interface Factorizer {
  /**
   * Replaces the content of {@code batch} with the next phrases.
   *
   * @return false, and an empty batch, if there are none
   */
  boolean next(PhraseBatch batch) throws IOException;

  /** Returns about how many bytes of the text the phrases so far cover. */
  long position();
}

package dev.lz78j.codec.phrase;

import dev.lz78j.codec.text.TextSource;
import java.io.IOException;

/**
 * The phrases that a file holds. They end early where they turn out not to be the greedy ones;
 * those before that point are.
 */
public interface StoredPhrases extends Factorizer {
  /** After the last batch, returns whether the phrases have covered the text. */
  boolean isComplete();

  /** Returns the length of the text. */
  long textLength();

  /** Returns the CRC-32 of the text, if the phrases are complete. */
  int textCrc();

  /** Returns whether the last phrase repeats an earlier one, if the phrases are complete. */
  boolean endsUnfinished();

  /** Returns the text from its start, if they are not. */
  TextSource text() throws IOException;
}

package dev.lz78j.io.format.rules;

import dev.lz78j.codec.Slp;
import java.io.IOException;

/**
 * Joins symbols, as they arrive, into a tree of logarithmic height. It counts in binary: each set
 * bit of the count is a complete subtree that waits for a partner, so nothing else is stored.
 */
public final class Sequence {
  private final Rules rules;
  private final int[] subtrees = new int[Long.SIZE];
  private long count;

  /** Starts an empty sequence whose pairs go to {@code rules}. */
  public Sequence(Rules rules) {
    this.rules = rules;
  }

  /** Appends a symbol. */
  public void add(int symbol) throws IOException {
    int height = 0;
    int tree = symbol;
    while ((count >>> height & 1) != 0) {
      tree = rules.pair(subtrees[height++], tree);
    }
    subtrees[height] = tree;
    count++;
  }

  /** Returns the symbol for all that was appended, and is empty again. */
  public int finish() throws IOException {
    int tree = Slp.EMPTY;
    for (; count != 0; count &= count - 1) {
      tree = rules.pair(subtrees[Long.numberOfTrailingZeros(count)], tree);
    }
    return tree;
  }
}

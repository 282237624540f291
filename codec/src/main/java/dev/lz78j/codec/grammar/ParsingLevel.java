package dev.lz78j.codec.grammar;

import dev.lz78j.codec.Slp;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One round of locally consistent parsing, which feeds the next. It folds each run of one symbol
 * into a power, cuts the result into blocks, and hands a symbol for each block to the level above.
 *
 * <p>Symbols have a pseudo-random rank, and a block begins at one that ranks below both neighbours.
 * Every block but the last has at least two symbols, so there are O(log length) levels.
 */
final class ParsingLevel {
  /** Bounds the height where ranks happen to rise or fall for long. */
  private static final int MAX_BLOCK = 16;

  private final SharedRules rules;
  private @Nullable ParsingLevel above;
  private int runSymbol;
  private long runLength;
  private final int[] block = new int[MAX_BLOCK + 1];
  private int blockSize;
  private int lastRank;
  private boolean falling;

  /** Whether the level above holds a part of the current text. */
  private boolean handedUp;

  ParsingLevel(SharedRules rules) {
    this.rules = rules;
  }

  /** Appends a symbol to the text. */
  void add(int symbol) throws IOException {
    if (symbol != runSymbol) {
      endRun();
      runSymbol = symbol;
    }
    runLength++;
  }

  /** Returns the symbol for the whole text, and is ready for another. */
  int finish() throws IOException {
    endRun();
    int last = blockSize == 0 ? Slp.EMPTY : join(0, blockSize);
    blockSize = 0;
    if (!handedUp) {
      return last;
    }
    handedUp = false;
    above().add(last);
    return above().finish();
  }

  private void endRun() throws IOException {
    if (runLength == 0) {
      return;
    }
    int symbol = runLength == 1 ? runSymbol : rules.power(runSymbol, runLength);
    runLength = 0;
    int rank = SharedRules.scramble(symbol);
    boolean lastIsMinimum = falling && rank > lastRank;
    if ((lastIsMinimum && blockSize > 2) || blockSize == block.length) {
      above().add(join(0, blockSize - 1));
      handedUp = true;
      block[0] = block[blockSize - 1];
      blockSize = 1;
    }
    block[blockSize++] = symbol;
    falling = rank < lastRank;
    lastRank = rank;
  }

  private int join(int from, int to) throws IOException {
    if (to - from == 1) {
      return block[from];
    }
    int middle = (from + to + 1) / 2;
    return rules.pair(join(from, middle), join(middle, to));
  }

  private ParsingLevel above() {
    if (above == null) {
      above = new ParsingLevel(rules);
    }
    return above;
  }
}

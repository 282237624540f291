package dev.lz78j.io.format.zstd;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.format.Bits;

/**
 * A table for finite state entropy decoding (RFC 8878, 4.1). A state is one {@code long} with all
 * that is needed to decode its value and to find the next state.
 *
 * <pre>
 * baseline:32  first successor:16  extra bits:8  successor bits:8
 * </pre>
 */
final class FseTable {
  /** The count of a symbol whose probability is below one state's worth. */
  private static final int RARE = -1;

  private static final int MIN_ACCURACY = 5;

  private final Alphabet alphabet;
  private long[] states = {};
  private int accuracy;

  /** Creates a table that has yet to be read. */
  FseTable(Alphabet alphabet) {
    this.alphabet = alphabet;
  }

  /** Returns the table in which symbol {@code s} has {@code counts[s]} of the states. */
  static FseTable of(Alphabet alphabet, int accuracy, int[] counts) {
    FseTable table = new FseTable(alphabet);
    table.build(accuracy, counts);
    return table;
  }

  static long baseline(long state) {
    return state >>> 32;
  }

  static int extraBits(long state) {
    return (int) (state >>> 8) & 0xff;
  }

  static int successorBits(long state) {
    return (int) state & 0xff;
  }

  /** Consumes the initial state. */
  long first(BackwardBits bits) {
    return states[bits.read(accuracy)];
  }

  /** Returns the successor of {@code state} that the highest bits of {@code word} choose. */
  long next(long state, long word) {
    return states[((int) state >>> 16) + (int) BackwardBits.top(word, successorBits(state))];
  }

  /** Becomes the table of the one symbol that the block names next. */
  void readSingleSymbol(BlockCursor block) throws CorruptInputException {
    int symbol = block.readByte();
    if (symbol >= alphabet.size()) {
      throw tooManySymbols(block);
    }
    resize(0);
    states[0] = state(symbol, 0, 0);
  }

  /** Becomes the table that the block describes next (RFC 8878, 4.1.1). */
  void readDescription(BlockCursor block) throws CorruptInputException {
    int start = 8 * block.position();
    int log = MIN_ACCURACY + field(block, start, 4);
    if (log > alphabet.maxAccuracy) {
      throw block.corrupt("the table of " + alphabet.name + " has too many states");
    }
    int position = start + 4;
    int[] counts = new int[alphabet.size()];
    int symbol = 0;
    for (int left = 1 << log; left > 0; ) {
      if (symbol >= counts.length) {
        throw tooManySymbols(block);
      }
      // The value is 0 to left + 1. The lowest ones save a bit, as far as the field has room.
      int width = BackwardBits.log2(left + 1);
      int shortValues = (2 << width) - (left + 2);
      int value = field(block, position, width);
      position += width;
      if (value >= shortValues && field(block, position++, 1) == 1) {
        value += (1 << width) - shortValues;
      }
      int count = value - 1;
      counts[symbol++] = count;
      left -= Math.abs(count);
      for (int zeros = 3; count == 0 && zeros == 3; position += 2) {
        zeros = field(block, position, 2);
        symbol += zeros;
      }
    }
    block.take((position - start + 7) / 8);
    build(log, counts);
  }

  private int field(BlockCursor block, int position, int width) throws CorruptInputException {
    if (position + width > 8 * (block.position() + block.remaining())) {
      throw block.corrupt("the table of " + alphabet.name + " passes the end of its block");
    }
    return (int) Bits.get(block.bytes(), position, width);
  }

  private void build(int log, int[] counts) {
    resize(log);
    int size = 1 << log;
    // Until the last loop, a state holds only its symbol.
    int common = size;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (counts[symbol] == RARE) {
        states[--common] = symbol;
      }
    }
    int step = (size >> 1) + (size >> 3) + 3;
    int[] next = new int[counts.length];
    for (int symbol = 0, index = 0; symbol < counts.length; symbol++) {
      next[symbol] = Math.abs(counts[symbol]);
      for (int i = 0; i < counts[symbol]; i++) {
        states[index] = symbol;
        do {
          index = (index + step) & (size - 1);
        } while (index >= common);
      }
    }
    for (int index = 0; index < size; index++) {
      int symbol = (int) states[index];
      int rank = next[symbol]++;
      int width = log - BackwardBits.log2(rank);
      states[index] = state(symbol, (rank << width) - size, width);
    }
  }

  private void resize(int log) {
    accuracy = log;
    if (states.length < 1 << log) {
      states = new long[1 << log];
    }
  }

  private long state(int symbol, int firstSuccessor, int successorBits) {
    int low = firstSuccessor << 16 | alphabet.extraBits(symbol) << 8 | successorBits;
    return alphabet.baseline(symbol) << 32 | low;
  }

  private CorruptInputException tooManySymbols(BlockCursor block) {
    return block.corrupt("the table of " + alphabet.name + " has a symbol that does not exist");
  }
}

package dev.lz78j.io.format.zstd;

import dev.lz78j.io.CorruptInputException;
import org.jspecify.annotations.Nullable;

/** Chooses, block by block, the table for one of the three numbers of a sequence. */
final class SequenceCode {
  private static final int PREDEFINED = 0;
  private static final int RLE = 1;
  private static final int COMPRESSED = 2;

  // RFC 8878, 3.1.1.3.2.2.
  private static final FseTable LITERAL_LENGTHS =
      FseTable.of(
          Alphabet.LITERAL_LENGTHS,
          6,
          new int[] {
            4, 3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 2, 1, 1,
            1, 1, 1, -1, -1, -1, -1
          });
  private static final FseTable MATCH_LENGTHS =
      FseTable.of(
          Alphabet.MATCH_LENGTHS,
          6,
          new int[] {
            1, 4, 3, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
            1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1, -1, -1
          });
  private static final FseTable OFFSETS =
      FseTable.of(
          Alphabet.OFFSETS,
          5,
          new int[] {
            1, 1, 1, 1, 1, 1, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1,
            -1
          });

  private final FseTable predefined;
  private final FseTable own;
  private @Nullable FseTable current;

  private SequenceCode(Alphabet alphabet, FseTable predefined) {
    this.predefined = predefined;
    own = new FseTable(alphabet);
  }

  static SequenceCode forLiteralLengths() {
    return new SequenceCode(Alphabet.LITERAL_LENGTHS, LITERAL_LENGTHS);
  }

  static SequenceCode forMatchLengths() {
    return new SequenceCode(Alphabet.MATCH_LENGTHS, MATCH_LENGTHS);
  }

  static SequenceCode forOffsets() {
    return new SequenceCode(Alphabet.OFFSETS, OFFSETS);
  }

  /** Forgets the table of the previous block. */
  void reset() {
    current = null;
  }

  /** Returns the table that {@code mode} asks for, and consumes its description if it has one. */
  FseTable read(int mode, Block block) throws CorruptInputException {
    if (mode == PREDEFINED) {
      current = predefined;
    } else if (mode == RLE) {
      own.readSingleSymbol(block);
      current = own;
    } else if (mode == COMPRESSED) {
      own.readDescription(block);
      current = own;
    } else if (current == null) {
      throw block.corrupt("a block repeats a table of sequences before there is one");
    }
    return current;
  }
}

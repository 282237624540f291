package dev.lz78j.io.format.zstd;

import dev.lz78j.io.CorruptInputException;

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
  private FseTable current;
  private boolean canRepeat;

  private SequenceCode(Alphabet alphabet, FseTable predefined) {
    this.predefined = predefined;
    current = predefined;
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
    canRepeat = false;
  }

  FseTable table() {
    return current;
  }

  /** Takes the table that {@code mode} asks for, and consumes its description if it has one. */
  void read(int mode, BlockCursor block) throws CorruptInputException {
    if (mode == PREDEFINED) {
      current = predefined;
    } else if (mode == RLE) {
      own.readSingleSymbol(block);
      current = own;
    } else if (mode == COMPRESSED) {
      own.readDescription(block);
      current = own;
    } else if (!canRepeat) {
      throw block.corruptOrNeedsDictionary(
          "a block repeats a table of sequences before there is one");
    }
    canRepeat = true;
  }
}

package dev.lz78j.io.archive;

import dev.lz78j.io.CorruptInputException;

/** The size and the CRC-32 that a zip states for the entry at {@code offset}. */
public record Expected(long size, int crc, long offset) {
  /** Throws unless a text of this length and CRC-32 is the one that was stated. */
  public void verify(long actualSize, int actualCrc) throws CorruptInputException {
    if (actualSize != size) {
      throw wrongSize();
    }
    if (actualCrc != crc) {
      throw new CorruptInputException("zip", "the CRC-32 does not match", offset);
    }
  }

  /** Returns the exception for a text of another size. */
  public CorruptInputException wrongSize() {
    return new CorruptInputException("zip", "the size is not the stated " + size, offset);
  }
}

package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.support.Crc32Algebra;
import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.MagicFormat;
import java.util.zip.CRC32;

/**
 * Our container of LZ78 phrases. A member is a header, blocks and a trailer:
 *
 * <pre>
 * header   magic 5 | version 1 | dictionary limit 4
 * block    pair count and PROVISIONAL 2 | pairs | check 4
 * trailer  zero 2 | text length 8 | text CRC-32 4 | check 4
 * </pre>
 *
 * <p>A check is the CRC-32 of all the member's bytes before it, other than checks.
 */
public final class Lz78Format extends MagicFormat {
  static final String NAME = "lz78";
  static final int[] MAGIC = {0x89, 'L', 'Z', '7', '8'};
  static final int VERSION = 1;
  static final int HEADER_BYTES = 10;
  static final int COUNT_BYTES = 2;
  static final int TRAILER_BYTES = 12;
  static final int CHECK_BYTES = 4;

  /** In a count: the last pair is only the beginning of a phrase, which a flush made visible. */
  static final int PROVISIONAL = 0x8000;

  /** How a header says that the dictionary never restarts. */
  static final int NO_LIMIT = 0;

  /** The count of the blocks that we write, unless a flush or the end comes first. */
  static final int BLOCK_PAIRS = 1 << 14;

  /** No block is larger: a pair has at most 39 bits. */
  static final int MAX_BLOCK_BYTES = COUNT_BYTES + 5 * PROVISIONAL + CHECK_BYTES;

  public Lz78Format() {
    super(MAGIC);
  }

  /** Returns the header of a member. */
  static byte[] header(int dictionaryLimit) {
    byte[] header = new byte[HEADER_BYTES];
    for (int i = 0; i < MAGIC.length; i++) {
      header[i] = (byte) MAGIC[i];
    }
    header[MAGIC.length] = VERSION;
    LittleEndian.putInt(
        header,
        MAGIC.length + 1,
        dictionaryLimit == Integer.MAX_VALUE ? NO_LIMIT : dictionaryLimit);
    return header;
  }

  /** Returns the dictionary limit of a header, which is negative if it is out of range. */
  static int dictionaryLimit(byte[] header) {
    int limit = LittleEndian.getInt(header, MAGIC.length + 1);
    return limit == NO_LIMIT ? Integer.MAX_VALUE : limit;
  }

  /** Returns whether the magic number stands at {@code from}. */
  static boolean isMagic(byte[] bytes, int from) {
    for (int i = 0; i < MAGIC.length; i++) {
      if (from + i >= bytes.length || bytes[from + i] != (byte) MAGIC[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the bits of the pair of phrase {@code number}: its parent is below that number. */
  static int pairWidth(int number) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(number - 1) + Byte.SIZE;
  }

  /**
   * Returns the size of a block or trailer behind its count, in O(1) time.
   *
   * @param first the number of its first phrase
   */
  static int bytesAfterCount(int word, int first, int dictionaryLimit) {
    int count = word & ~PROVISIONAL;
    long bits =
        bitsUpTo(first - 1L + count, dictionaryLimit) - bitsUpTo(first - 1L, dictionaryLimit);
    return (word == 0 ? TRAILER_BYTES : (int) ((bits + 7) / 8)) + CHECK_BYTES;
  }

  /**
   * Returns the bits in which the check at the end of a block or trailer is wrong. A check goes on
   * from the {@code previous} one, so no earlier byte is needed.
   */
  static int checkError(int previous, byte[] bytes, int from, int size) {
    int covered = size - CHECK_BYTES;
    CRC32 crc = new CRC32();
    crc.update(bytes, from, covered);
    return Crc32Algebra.concat(previous, (int) crc.getValue(), Crc32Algebra.shift(covered))
        ^ LittleEndian.getInt(bytes, from + covered);
  }

  /** Returns the bits of the first {@code count} pairs of a member. */
  private static long bitsUpTo(long count, int dictionaryLimit) {
    if (count > dictionaryLimit) {
      return count / dictionaryLimit * bitsUpTo(dictionaryLimit, dictionaryLimit)
          + bitsUpTo(count % dictionaryLimit, dictionaryLimit);
    }
    // Were all as wide as the last, the 2^k first ones would each have a bit too many, for each k.
    int width = pairWidth((int) Math.max(1, count));
    return count * width - (1L << (width - Byte.SIZE)) + 1;
  }

  /** Returns the number of the phrase after phrase {@code number}. */
  static int nextNumber(int number, int dictionaryLimit) {
    return number == dictionaryLimit ? 1 : number + 1;
  }

  /** Returns the number of the phrase that comes {@code count} after phrase {@code number}. */
  static int numberAfter(int number, int count, int dictionaryLimit) {
    long sum = (long) number + count;
    return (int) (sum <= dictionaryLimit ? sum : (sum - 1) % dictionaryLimit + 1);
  }

  @Override
  public Content open(Input in) {
    return new Lz78Content(in);
  }
}

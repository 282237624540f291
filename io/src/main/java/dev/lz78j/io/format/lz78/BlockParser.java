package dev.lz78j.io.format.lz78;

import static dev.lz78j.io.format.lz78.Lz78Format.CHECK_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.COUNT_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.HEADER_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.MAGIC;
import static dev.lz78j.io.format.lz78.Lz78Format.TRAILER_BYTES;

import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Member;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.Bits;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Takes the bytes of {@code .lz78} members in pieces of any size, and tells a listener of each
 * block once its check has held. It does no I/O, and always knows how many bytes it can take, so it
 * serves a stream that must not read too far as well as a network handler that must not block.
 */
final class BlockParser {
  /** Hears what the parser has verified. */
  interface Listener {
    /** A block is ready. Its pairs can be looked at until the parser is fed again. */
    void block() throws IOException;

    /** A member has ended, with this claim about its text. */
    void trailer(long textLength, int textCrc) throws IOException;
  }

  /**
   * A block or a trailer, and what it goes on from.
   *
   * @param offset where it starts in the input
   * @param check the CRC-32 of the member before it
   * @param number that of its first phrase
   */
  record CheckedPart(long offset, int check, int number, int dictionaryLimit) {}

  private enum Field {
    HEADER,
    COUNT,
    PAIRS,
    TRAILER
  }

  private final @Nullable Listener listener;
  private final CRC32 check = new CRC32();
  private Field field = Field.HEADER;
  private byte[] bytes = new byte[64];
  private int fieldSize = HEADER_BYTES;
  private int filled;
  private long offset;

  private Boundary boundary = Boundary.START;
  private @Nullable Member lastMember;

  // The member that is being read.
  private long memberOffset;
  private long phrases;
  private @Nullable CheckedPart part;
  private int dictionaryLimit;
  private int nextNumber;

  private long[] pairs = {};
  private int firstNumber;
  private int pairCount;
  private boolean endsProvisionally;

  /** Without a listener, it verifies the checks and does not look at the pairs. */
  BlockParser(@Nullable Listener listener) {
    this.listener = listener;
  }

  /** Returns how many bytes complete the field that is being read. It is never 0. */
  int wanted() {
    return fieldSize - filled;
  }

  /** Returns whether the bytes so far are whole members, or none. */
  boolean isBetweenMembers() {
    return field == Field.HEADER && filled == 0;
  }

  /** Returns whether the last block of a member is over, and its trailer is being read. */
  boolean isInTrailer() {
    return field == Field.TRAILER;
  }

  /** Between members, says what came before. */
  void startAt(Boundary start) {
    boundary = start;
  }

  /** Returns the end of the last whole member, or where the parser started. */
  Boundary boundary() {
    return boundary;
  }

  /** Returns the last whole member, or null. */
  @Nullable Member lastMember() {
    return lastMember;
  }

  /** Returns the part that is being read, or null between members and in a header. */
  @Nullable CheckedPart part() {
    return part;
  }

  /** Returns the offset up to which checks have held. */
  long verified() {
    return part == null || part.offset() == memberOffset + HEADER_BYTES
        ? boundary.offset()
        : part.offset();
  }

  /** Returns how many phrases of a member that is not yet whole have been verified. */
  long phrases() {
    return phrases;
  }

  int dictionaryLimit() {
    return dictionaryLimit;
  }

  /** Between members, says where in the input the next byte is. */
  void setOffset(long offset) {
    this.offset = offset;
  }

  /** Returns where in the input the latest member starts. */
  long memberOffset() {
    return memberOffset;
  }

  /** Takes at most the {@linkplain #wanted wanted} bytes, and returns how many. */
  int feed(byte[] source, int from, int length) throws IOException {
    if (isBetweenMembers() && length > 0) {
      memberOffset = offset;
    }
    int count = Math.min(length, wanted());
    if (filled + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.min(fieldSize, 2 * (filled + count)) + Long.BYTES);
    }
    System.arraycopy(source, from, bytes, filled, count);
    filled += count;
    offset += count;
    if (filled == fieldSize) {
      filled = 0;
      switch (field) {
        case HEADER -> readHeader();
        case COUNT -> readCount();
        case PAIRS -> readPairs();
        case TRAILER -> readTrailer();
      }
    }
    return count;
  }

  int pairCount() {
    return pairCount;
  }

  /** Returns the number of a pair's phrase in the dictionary. At 1, the dictionary is empty. */
  int number(int index) {
    return Lz78Format.numberAfter(firstNumber, index, dictionaryLimit);
  }

  /** Returns how many pairs from one on come before the block ends or the dictionary restarts. */
  int runFrom(int index) {
    return Math.min(pairCount - index, dictionaryLimit - number(index) + 1);
  }

  /** Returns the block's pairs, each 256 * parent + byte. */
  long[] pairs() {
    return pairs;
  }

  int parent(int index) {
    return (int) (pairs[index] >>> 8);
  }

  int lastByte(int index) {
    return (int) pairs[index] & 0xff;
  }

  /** Returns whether a pair is only the beginning of a phrase, whose pair is still to come. */
  boolean isProvisional(int index) {
    return endsProvisionally && index == pairCount - 1;
  }

  /** Refuses a trailer whose claims about the text are found to be wrong. */
  void checkText(boolean lengthMatches, boolean crcMatches) throws CorruptInputException {
    if (!lengthMatches || !crcMatches) {
      throw corrupt("the " + (lengthMatches ? "CRC-32" : "length") + " of the text does not match");
    }
  }

  CorruptInputException brokenPromise() {
    return corrupt("a phrase does not continue its provisional pair");
  }

  CorruptInputException corrupt(String fault) {
    return new CorruptInputException(Lz78Format.NAME, fault + inMember(memberOffset), offset);
  }

  /** Returns the exception for a {@code fault} where the next member would start. */
  CorruptInputException corruptNext(String fault) {
    long start = boundary.offset();
    return new CorruptInputException(Lz78Format.NAME, fault + inMember(start), start);
  }

  private String inMember(long start) {
    long number = boundary.members() + 1;
    return ", in " + (number > 0 ? "member " + number : "the member") + " at offset " + start;
  }

  private void readHeader() throws IOException {
    if (!Lz78Format.isMagic(bytes, 0)) {
      throw corrupt("the magic number is wrong");
    }
    int version = bytes[MAGIC.length] & 0xff;
    if (version != Lz78Format.VERSION) {
      throw new UnsupportedFeatureException(
          Lz78Format.NAME, "version " + version + inMember(memberOffset), offset);
    }
    dictionaryLimit = Lz78Format.dictionaryLimit(bytes);
    if (dictionaryLimit < 0) {
      throw corrupt("the dictionary limit is out of range");
    }
    nextNumber = 1;
    endsProvisionally = false;
    check.reset();
    check.update(bytes, 0, HEADER_BYTES);
    expectPart();
  }

  private void readCount() throws CorruptInputException {
    check.update(bytes, 0, COUNT_BYTES);
    int word = (int) LittleEndian.get(bytes, 0, COUNT_BYTES);
    if (word == 0 && !endsProvisionally) {
      expect(Field.TRAILER, TRAILER_BYTES + CHECK_BYTES);
      return;
    }
    pairCount = word & ~Lz78Format.PROVISIONAL;
    endsProvisionally = word != pairCount;
    if (pairCount == 0) {
      throw corrupt("a block lacks its pairs");
    }
    firstNumber = nextNumber;
    nextNumber = number(endsProvisionally ? pairCount - 1 : pairCount);
    expect(Field.PAIRS, Lz78Format.bytesAfterCount(word, firstNumber, dictionaryLimit));
  }

  private void readPairs() throws IOException {
    verifyCheck("a block");
    phrases += endsProvisionally ? pairCount - 1 : pairCount;
    expectPart();
    if (listener != null) {
      unpack();
      listener.block();
    }
  }

  /** Takes the pairs in runs of one width, within which no branch depends on them. */
  private void unpack() throws CorruptInputException {
    if (pairCount > pairs.length) {
      pairs = new long[Math.max(pairCount, 2 * pairs.length)];
    }
    for (int i = 0, position = 0; i < pairCount; ) {
      int number = number(i);
      int width = Lz78Format.pairWidth(number);
      long lastNumber = Math.min(dictionaryLimit, 1L << (width - Byte.SIZE));
      int end = (int) Math.min(pairCount, i + lastNumber - number + 1);
      for (; i < end; i++, number++, position += width) {
        long pair = Bits.get(bytes, position, width);
        if (pair >>> Byte.SIZE >= number) {
          throw corrupt("phrase " + number + " extends phrase " + (pair >>> Byte.SIZE));
        }
        pairs[i] = pair;
      }
    }
  }

  private void readTrailer() throws IOException {
    verifyCheck("the trailer");
    long length = LittleEndian.getLong(bytes, 0);
    long room = Long.MAX_VALUE - boundary.textOffset();
    checkText(length >= phrases && length <= (double) phrases * phrases && length <= room, true);
    if (listener != null) {
      listener.trailer(length, LittleEndian.getInt(bytes, Long.BYTES));
    }
    lastMember =
        new Member(memberOffset, offset - memberOffset, boundary.textOffset(), length, phrases);
    boundary = boundary.past(lastMember);
    phrases = 0;
    part = null;
    expect(Field.HEADER, HEADER_BYTES);
  }

  private void expectPart() {
    part = new CheckedPart(offset, (int) check.getValue(), nextNumber, dictionaryLimit);
    expect(Field.COUNT, COUNT_BYTES);
  }

  private void verifyCheck(String what) throws CorruptInputException {
    check.update(bytes, 0, fieldSize - CHECK_BYTES);
    if ((int) check.getValue() != LittleEndian.getInt(bytes, fieldSize - CHECK_BYTES)) {
      throw corrupt("the checksum of " + what + " does not match");
    }
  }

  private void expect(Field next, int size) {
    field = next;
    fieldSize = size;
  }
}

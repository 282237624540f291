package dev.lz78j.io.format.lz78;

import static dev.lz78j.io.format.lz78.Lz78Format.CHECK_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.COUNT_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.HEADER_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.MAGIC;
import static dev.lz78j.io.format.lz78.Lz78Format.TRAILER_BYTES;

import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.Bits;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.CRC32;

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

  private enum Part {
    HEADER,
    COUNT,
    PAIRS,
    TRAILER
  }

  private final Listener listener;
  private final CRC32 check = new CRC32();
  private Part part = Part.HEADER;
  private byte[] bytes = new byte[64];
  private int partSize = HEADER_BYTES;
  private int filled;
  private long offset;

  // The latest member that was begun. Its number is negative if those before it were not counted.
  private long memberNumber;
  private long memberOffset;

  private int dictionaryLimit;
  private int nextNumber;

  private long[] pairs = {};
  private int firstNumber;
  private int pairCount;
  private boolean endsProvisionally;

  BlockParser(Listener listener) {
    this.listener = listener;
  }

  /** Returns how many bytes complete the part that is being read. It is never 0. */
  int wanted() {
    return partSize - filled;
  }

  /** Returns whether the bytes so far are whole members, or none. */
  boolean isBetweenMembers() {
    return part == Part.HEADER && filled == 0;
  }

  /** Returns whether the last byte that was fed has completed a check. */
  boolean isAfterCheck() {
    return filled == 0
        && (part == Part.HEADER || (part == Part.COUNT && offset > memberOffset + HEADER_BYTES));
  }

  /**
   * Between members, says that so many came before, or {@link Long#MIN_VALUE} if that is unknown.
   */
  void setMemberCount(long count) {
    memberNumber = count;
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
      memberNumber++;
      memberOffset = offset;
    }
    int count = Math.min(length, wanted());
    if (filled + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.min(partSize, 2 * (filled + count)) + Long.BYTES);
    }
    System.arraycopy(source, from, bytes, filled, count);
    filled += count;
    offset += count;
    if (filled == partSize) {
      filled = 0;
      switch (part) {
        case HEADER -> readHeader();
        case COUNT -> readCount();
        case PAIRS -> readPairs();
        case TRAILER -> readTrailer();
      }
    }
    return count;
  }

  /** Returns whether any member so far has had text. */
  boolean hasSeenPairs() {
    return pairCount > 0;
  }

  int pairCount() {
    return pairCount;
  }

  /** Returns the number of a pair's phrase in the dictionary. At 1, the dictionary is empty. */
  int number(int index) {
    return Lz78Format.numberAfter(firstNumber, index, dictionaryLimit);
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

  /** Refuses a trailer whose claims about the text the listener found to be wrong. */
  void checkText(boolean lengthMatches, boolean crcMatches) throws CorruptInputException {
    if (!lengthMatches || !crcMatches) {
      throw corrupt("the " + (lengthMatches ? "CRC-32" : "length") + " of the text does not match");
    }
  }

  CorruptInputException brokenPromise() {
    return corrupt("a phrase does not continue its provisional pair");
  }

  CorruptInputException corrupt(String fault) {
    return new CorruptInputException(
        Lz78Format.NAME, fault + inMember(memberNumber, memberOffset), offset);
  }

  /** Returns the exception for a {@code fault} where the next member would start. */
  CorruptInputException corruptNext(String fault, long start) {
    return new CorruptInputException(
        Lz78Format.NAME, fault + inMember(memberNumber + 1, start), start);
  }

  private static String inMember(long number, long start) {
    return ", in " + (number > 0 ? "member " + number : "the member") + " at offset " + start;
  }

  private void readHeader() throws IOException {
    if (!Lz78Format.isMagic(bytes, 0)) {
      throw corrupt("the magic number is wrong");
    }
    int version = bytes[MAGIC.length] & 0xff;
    if (version != Lz78Format.VERSION) {
      throw new UnsupportedFeatureException(
          Lz78Format.NAME, "version " + version + inMember(memberNumber, memberOffset), offset);
    }
    dictionaryLimit = Lz78Format.dictionaryLimit(bytes);
    if (dictionaryLimit < 0) {
      throw corrupt("the dictionary limit is out of range");
    }
    nextNumber = 1;
    endsProvisionally = false;
    check.reset();
    check.update(bytes, 0, HEADER_BYTES);
    expect(Part.COUNT, COUNT_BYTES);
  }

  private void readCount() throws CorruptInputException {
    check.update(bytes, 0, COUNT_BYTES);
    int word = (int) LittleEndian.get(bytes, 0, COUNT_BYTES);
    if (word == 0 && !endsProvisionally) {
      expect(Part.TRAILER, TRAILER_BYTES + CHECK_BYTES);
      return;
    }
    pairCount = word & ~Lz78Format.PROVISIONAL;
    endsProvisionally = word != pairCount;
    if (pairCount == 0) {
      throw corrupt("a block lacks its pairs");
    }
    firstNumber = nextNumber;
    nextNumber = number(endsProvisionally ? pairCount - 1 : pairCount);
    expect(Part.PAIRS, Lz78Format.pairBytes(firstNumber, pairCount, dictionaryLimit) + CHECK_BYTES);
  }

  private void readPairs() throws IOException {
    verifyCheck("a block");
    if (pairCount > pairs.length) {
      pairs = new long[Math.max(pairCount, 2 * pairs.length)];
    }
    for (int i = 0, number = firstNumber, position = 0; i < pairCount; i++) {
      int width = Lz78Format.pairWidth(number);
      pairs[i] = Bits.get(bytes, position, width);
      position += width;
      if (parent(i) >= number) {
        throw corrupt("phrase " + number + " extends phrase " + parent(i));
      }
      number = Lz78Format.nextNumber(number, dictionaryLimit);
    }
    expect(Part.COUNT, COUNT_BYTES);
    listener.block();
  }

  private void readTrailer() throws IOException {
    verifyCheck("the trailer");
    expect(Part.HEADER, HEADER_BYTES);
    listener.trailer(LittleEndian.getLong(bytes, 0), LittleEndian.getInt(bytes, Long.BYTES));
  }

  private void verifyCheck(String what) throws CorruptInputException {
    check.update(bytes, 0, partSize - CHECK_BYTES);
    if ((int) check.getValue() != LittleEndian.getInt(bytes, partSize - CHECK_BYTES)) {
      throw corrupt("the checksum of " + what + " does not match");
    }
  }

  private void expect(Part next, int size) {
    part = next;
    partSize = size;
  }
}

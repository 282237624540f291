package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.Crc32Algebra;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.PhraseRecords;
import dev.lz78j.io.format.PhraseTable;
import java.io.IOException;
import java.util.function.LongConsumer;

/**
 * Recomputes the length and CRC-32 of each member's text from its phrases, in O(1) a phrase and
 * without the text. The writer took the CRC from the source, so the two check each other.
 */
class Lz78Verifier implements BlockParser.Listener {
  final BlockParser parser = new BlockParser(this);
  private final Input in;
  private final Boundary from;

  /** The link of a phrase is its parent. Its word is its CRC, and above that its shift. */
  private final PhraseRecords records;

  private long totalLength;
  private int crc;

  // The provisional pair that the next phrase has to continue. Without one, the length is 0.
  private int shownLength;
  private long shownWord;

  Lz78Verifier(Input in, MemoryBudget memory, Boundary from) throws LimitExceededException {
    this.in = in;
    this.from = from;
    totalLength = from.textOffset();
    records = new PhraseRecords(memory);
    records.set(0, 0, 0, word(0, Crc32Algebra.NO_SHIFT));
  }

  /** Returns the feed of its parser. */
  final MemberFeed feed() throws IOException {
    return new MemberFeed(in, in.file(), from, parser);
  }

  /** Verifies all that is left of the input, and returns the length of the text. */
  final long readAll(LongConsumer progress) throws IOException {
    for (MemberFeed feed = feed(); feed.feed(); ) {
      progress.accept(totalLength);
    }
    return totalLength;
  }

  /** Hears of each pair that is a finished phrase, by its index in the block. */
  void phrase(int index, int length) throws IOException {}

  @Override
  public final void block() throws IOException {
    for (int from = 0, count; from < parser.pairCount(); from += count) {
      count = Math.min(PhraseTable.BATCH, parser.runFrom(from));
      records.reserve(parser.number(from) + count - 1);
      records.prefetchParents(parser.pairs(), from, count);
      verify(from, from + count);
    }
  }

  private void verify(int from, int to) throws IOException {
    for (int i = from; i < to; i++) {
      int parent = parser.parent(i);
      int length = records.length(parent) + 1;
      int phraseCrc = Crc32Algebra.append((int) records.word(parent), (byte) parser.lastByte(i));
      int shift = Crc32Algebra.shiftByOne((int) (records.word(parent) >>> 32));
      records.set(parser.number(i), length, parent, word(phraseCrc, shift));
      if (shownLength > 0) {
        checkContinues(parser.number(i), parser.isProvisional(i));
      }
      if (length > in.options().maxLength() - totalLength) {
        throw in.tooLong();
      }
      if (parser.isProvisional(i)) {
        shownLength = length;
        shownWord = word(phraseCrc, shift);
      } else {
        shownLength = 0;
        totalLength += length;
        crc = Crc32Algebra.concat(crc, phraseCrc, shift);
        phrase(i, length);
      }
    }
  }

  @Override
  public void trailer(long textLength, int textCrc) throws IOException {
    parser.checkText(textLength == totalLength - parser.boundary().textOffset(), textCrc == crc);
    crc = 0;
  }

  private void checkContinues(int phrase, boolean provisional) throws IOException {
    int prefix = phrase;
    while (records.length(prefix) > shownLength) {
      prefix = records.link(prefix);
      Interrupts.check(records.length(prefix));
    }
    if (records.word(prefix) != shownWord || (provisional && prefix == phrase)) {
      throw parser.brokenPromise();
    }
  }

  private static long word(int crc, int shift) {
    return (long) shift << 32 | Integer.toUnsignedLong(crc);
  }
}

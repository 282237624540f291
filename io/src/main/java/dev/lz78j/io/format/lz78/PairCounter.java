package dev.lz78j.io.format.lz78;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Member;

/**
 * Counts the phrases of each member and takes its trailer's word for the text. It has no
 * dictionary.
 */
final class PairCounter implements BlockParser.Listener {
  final BlockParser parser = new BlockParser(this);

  private long pending;
  private long phrases;
  private long length;

  @Override
  public void block() {
    pending += parser.pairCount() - (parser.isProvisional(parser.pairCount() - 1) ? 1 : 0);
  }

  @Override
  public void trailer(long textLength, int textCrc) throws CorruptInputException {
    parser.checkText(textLength >= pending && textLength <= (double) pending * pending, true);
    phrases = pending;
    length = textLength;
    pending = 0;
  }

  /** Returns the member that has just ended at {@code end}. */
  Member member(long end, long textOffset) {
    return new Member(
        parser.memberOffset(), end - parser.memberOffset(), textOffset, length, phrases);
  }
}

package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;

/** Finds members from any offset of a file, without reading it from its start. */
final class MemberFinder {
  private static final int PIECE = 1 << 16;

  /** Pairs can spell whole members, but a check interrupts them within so many bytes. */
  private static final int LONGEST_FAKE = Lz78Format.MAX_BLOCK_BYTES;

  private enum Verdict {
    MEMBER,
    NO_MEMBER,
    UNSURE
  }

  private final RandomBytes file;

  /** Settles doubts, which only damage and members that are spelled by pairs can raise. */
  private final MemberHopper fromStart;

  MemberFinder(RandomBytes file) {
    this.file = file;
    fromStart = new MemberHopper(file);
  }

  /**
   * Returns the offset of the first member that starts in [from, to), or -1. One whose first block
   * is damaged is not found, but whoever reads on from the member before it meets that damage.
   */
  long first(long from, long to) throws IOException {
    for (long position = from; position < to; position += PIECE) {
      byte[] bytes = file.get(position, PIECE + Lz78Format.MAGIC.length);
      for (int at = 0; at < Math.min(Math.min(PIECE, bytes.length), to - position); at++) {
        if (Lz78Format.isMagic(bytes, at) && isMember(position + at)) {
          return position + at;
        }
      }
      if (bytes.length <= PIECE) {
        break;
      }
    }
    return -1;
  }

  /** Returns whether a member with some text ends anywhere behind {@code from}. */
  boolean findsEnd(long from) throws IOException {
    for (long position = from; ; position += PIECE) {
      byte[] bytes = file.get(position, PIECE + Checks.END_BYTES);
      for (int at = 0; at < PIECE && at + Checks.END_BYTES <= bytes.length; at++) {
        int length = at + Lz78Format.CHECK_BYTES + Lz78Format.COUNT_BYTES;
        if (LittleEndian.getLong(bytes, length) > 0 && Checks.isEnd(bytes, at)) {
          return true;
        }
      }
      if (bytes.length <= PIECE) {
        return false;
      }
    }
  }

  private boolean isMember(long offset) throws IOException {
    Verdict verdict = examine(offset);
    if (verdict != Verdict.UNSURE) {
      return verdict == Verdict.MEMBER;
    }
    for (Extent next; (next = fromStart.peek()) != null; fromStart.pass()) {
      if (next.end() > offset) {
        return next.member().offset() == offset;
      }
    }
    // A member that cannot be measured is damaged, and reading it is an error in any case.
    return MemberHopper.pastZeros(file, fromStart.passed().end()) == offset;
  }

  /**
   * Verifies the checks from {@code offset} on, to the end of the file or further than any fake.
   */
  private Verdict examine(long offset) throws IOException {
    Input in =
        new Input(file.stream(offset, Long.MAX_VALUE), null, Options.defaults().withStrict(true));
    MemberFeed feed = new MemberFeed(in, null);
    PairCounter counter = new PairCounter();
    long verified = 0;
    try {
      while (verified <= LONGEST_FAKE && feed.feed(counter.parser)) {
        verified = counter.parser.isAfterCheck() ? in.offset() : verified;
      }
      return Verdict.MEMBER;
    } catch (CorruptInputException | UnsupportedFeatureException e) {
      return verified > 0 ? Verdict.UNSURE : Verdict.NO_MEMBER;
    }
  }
}

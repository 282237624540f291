package dev.lz78j.io.format.lz78;

import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Feeds the members of an input to a parser, and decides where they end. */
final class MemberFeed {
  private final Input in;
  private final @Nullable RandomBytes file;
  private boolean started;
  private boolean hadText;
  private boolean ended;

  /** Reads {@code in}, whose bytes are also those of {@code file} if there is one. */
  MemberFeed(Input in, @Nullable RandomBytes file) {
    this.in = in;
    this.file = file;
  }

  /**
   * Makes a new {@code parser} go on behind a member that does not end before the input's offset.
   */
  void jumpPast(Extent member, BlockParser parser) throws IOException {
    if (member.textEnd() > in.options().maxLength()) {
      throw in.tooLong();
    }
    in.jumpTo(member.end());
    parser.setMemberCount(member.number());
    started = member.number() > 0;
    hadText = member.textEnd() > 0;
  }

  /** Gives the parser its next bytes, or returns false after the last member. */
  boolean feed(BlockParser parser) throws IOException {
    if (ended || (started && parser.isBetweenMembers() && !hasAnotherMember(parser))) {
      ended = true;
      return false;
    }
    started = true;
    if (parser.isBetweenMembers()) {
      parser.setOffset(in.offset());
    }
    boolean isWhole = in.request(Math.min(parser.wanted(), Input.MAX_LOOKAHEAD));
    in.consume(parser.feed(in.buffer(), in.position(), in.buffered()));
    if (!isWhole) {
      throw parser.corrupt("the input is truncated");
    }
    return true;
  }

  /**
   * Feeds the parser and returns -1, if that cannot wait. Otherwise returns what is available: 0,
   * or 1 if that is unsure.
   */
  int feedWithoutWaiting(BlockParser parser) throws IOException {
    boolean isAfterMember = started && parser.isBetweenMembers();
    if (ended || (isAfterMember && !in.options().concatenated())) {
      return 0;
    } else if (!in.poll(Math.min(parser.wanted(), Input.MAX_LOOKAHEAD))) {
      return in.availableBelow();
    } else if (isAfterMember && !in.startsWith(Lz78Format.MAGIC)) {
      return 1; // Padding, perhaps. To get past it may take waiting.
    }
    feed(parser);
    return -1;
  }

  private boolean hasAnotherMember(BlockParser parser) throws IOException {
    long end = in.offset();
    if (!in.options().concatenated()) {
      return false;
    }
    // Whatever has become of a magic number, the trailer shows that the bytes were a member.
    if (!in.startsWith(Lz78Format.MAGIC)
        && !in.atEnd()
        && (Members.resembles(in, Lz78Format.MAGIC) || hidesMember(end))) {
      throw parser.corruptNext("the signature is damaged or truncated", end);
    }
    return Members.hasAnother(in, new Lz78Format(), hadText || parser.hasSeenPairs());
  }

  private boolean hidesMember(long end) throws IOException {
    if (file == null) {
      return false;
    }
    long start = MemberHopper.pastZeros(file, end);
    return !Lz78Format.isMagic(file.get(start, Lz78Format.MAGIC.length), 0)
        && new MemberFinder(file).findsEnd(start);
  }
}

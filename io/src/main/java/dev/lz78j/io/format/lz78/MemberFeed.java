package dev.lz78j.io.format.lz78;

import dev.lz78j.io.Member;
import dev.lz78j.io.format.Gap;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Feeds the members of an input to a parser, and decides where they end. */
final class MemberFeed {
  final BlockParser parser;
  private final Input in;
  private final @Nullable RandomBytes file;
  private boolean started;
  private boolean ended;
  private boolean needsOffsets;

  /**
   * Reads {@code in} from a boundary that is not before its offset.
   *
   * @param file the same bytes, in which to look for damaged members behind the end, or null
   */
  MemberFeed(Input in, @Nullable RandomBytes file, Boundary from, BlockParser parser)
      throws IOException {
    this.in = in;
    this.file = file;
    this.parser = parser;
    if (from.textOffset() > in.options().maxLength()) {
      throw in.tooLong();
    }
    in.jumpTo(from.offset());
    parser.startAt(from);
    started = from.members() > 0;
  }

  /** Returns another input of the same job, over all of {@code file}. */
  static Input inputOver(RandomBytes file, Input source) {
    Input in = new Input(file.stream(0, Long.MAX_VALUE), null, source.job());
    in.setFormat(Lz78Format.NAME);
    return in;
  }

  /** Makes zeros that may stand for a member an error, since they would misplace all later text. */
  void needOffsets() {
    needsOffsets = true;
  }

  /** Gives the parser its next bytes, or returns false after the last member. */
  boolean feed() throws IOException {
    if (ended || (started && parser.isBetweenMembers() && !hasAnotherMember())) {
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
   * Feeds the parser to the end of a member, and returns that. Returns null after the last one, and
   * once a member has shown more than {@code maxPhrases}; a later call goes on from there.
   */
  @Nullable Member nextMember(long maxPhrases) throws IOException {
    while (parser.phrases() <= maxPhrases && feed()) {
      if (parser.isBetweenMembers()) {
        return parser.lastMember();
      }
    }
    return null;
  }

  /**
   * Feeds the parser and returns -1, if that cannot wait. Otherwise returns what is available: 0,
   * or 1 if that is unsure.
   */
  int feedWithoutWaiting() throws IOException {
    boolean isAfterMember = started && parser.isBetweenMembers();
    if (ended || (isAfterMember && !in.options().concatenated())) {
      return 0;
    } else if (!in.poll(Math.min(parser.wanted(), Input.MAX_LOOKAHEAD))) {
      return in.availableBelow();
    } else if (isAfterMember && !in.startsWith(Lz78Format.MAGIC)) {
      return 1; // Padding, perhaps. To get past it may take waiting.
    }
    feed();
    return -1;
  }

  private boolean hasAnotherMember() throws IOException {
    if (!in.options().concatenated() || in.startsWith(Lz78Format.MAGIC)) {
      return in.options().concatenated();
    }
    long end = in.offset();
    // Whatever has become of a magic number, the trailer shows that the bytes were a member.
    if (Members.resembles(in, Lz78Format.MAGIC)
        || (file != null && MemberSearch.hidesMember(file, end))) {
      throw parser.corruptNext("the signature is damaged or truncated");
    }
    if (!Members.hasAnother(in, new Lz78Format(), parser.boundary().textOffset() > 0)) {
      return false;
    }
    Gap gap = Gap.check(in, end, parser.boundary().textOffset());
    if (gap != null && needsOffsets) {
      throw gap.refusal();
    }
    return true;
  }
}

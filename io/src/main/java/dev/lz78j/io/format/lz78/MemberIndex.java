package dev.lz78j.io.format.lz78;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Member;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The members of an open file and the offsets of their texts, found from left to right as far as
 * they are asked for, and without decoding.
 *
 * <p>It gives only what is proved. A stretch that is lost from the middle of one member to the
 * middle of another shows in nothing but the check of one block, so every check is verified. The
 * index ends before damage and before zeros, and reports neither: a reader that goes on from there
 * does.
 */
final class MemberIndex {
  private final RandomBytes file;
  private final Input source;
  private MemberFeed feed;
  private Boundary passed;
  private @Nullable Member ahead;

  /** The member ahead has failed its checks. */
  private boolean isDamaged;

  private boolean triedMending;

  /** For each member that {@link #before} has passed, its end in the file and in the text. */
  private long[] ends = {};

  MemberIndex(RandomBytes file, Input source, Boundary from) throws IOException {
    this.file = file;
    this.source = source;
    passed = from;
    feed = checks(file, source, from);
  }

  /** Returns a feed that only verifies checks, and fails where a reader would warn. */
  static MemberFeed checks(RandomBytes file, Input source, Boundary from) throws IOException {
    Job strict = source.job().part(options -> options.withStrict(true));
    Input in = new Input(file.stream(0, Long.MAX_VALUE), null, strict);
    return new MemberFeed(in, null, from, new BlockParser(null));
  }

  /** Returns the end of the last member that was passed. */
  Boundary passed() {
    return passed;
  }

  /**
   * Returns the next member, or null unless it is sound. Gives up early, and may return null, if it
   * has more than {@code maxPhrases}.
   */
  @Nullable Member peek(long maxPhrases) throws IOException {
    if (ahead == null && !isDamaged) {
      try {
        ahead = feed.nextMember(maxPhrases);
      } catch (CorruptInputException | UnsupportedFeatureException e) {
        isDamaged = true;
      }
    }
    return isDamaged ? null : ahead;
  }

  /** Returns the dictionary limit of the member that {@link #peek} has returned. */
  int dictionaryLimit() {
    return feed.parser.dictionaryLimit();
  }

  /** Passes the member that {@link #peek} has returned. */
  void pass() {
    passed = passed.past(Objects.requireNonNull(ahead));
    ahead = null;
  }

  /** Returns whether nothing but padding follows the members that were passed. */
  boolean isAtEnd() throws IOException {
    return peek(0) == null && !isDamaged && feed.parser.isBetweenMembers();
  }

  /**
   * Passes the next member if its text is proved to end at or before {@code textOffset}, even in
   * spite of one wrong byte, and returns whether it did.
   */
  boolean passBefore(long textOffset) throws IOException {
    long room = textOffset - passed.textOffset();
    // A phrase has at least one byte.
    if (peek(room) == null && isDamaged && !triedMending) {
      ahead = new Mender(file, source, passed).measure(feed.parser.part());
      triedMending = true;
    }
    if (ahead == null || ahead.length() > room) {
      return false;
    }
    if (isDamaged) {
      source.doubt("the damaged member " + (passed.members() + 1) + " is skipped", ahead.offset());
      isDamaged = false;
      triedMending = false;
      feed = checks(file, source, passed.past(ahead));
    }
    pass();
    return true;
  }

  /**
   * Returns the last boundary at or before {@code textOffset} that is proved. It remembers 16 bytes
   * a member, and needs an index that began at the start and was moved by nothing else.
   */
  Boundary before(long textOffset) throws IOException {
    while (passed.textOffset() <= textOffset) {
      ends = source.memory().grow(ends, 2 * passed.members() + 4);
      if (!passBefore(textOffset)) {
        return passed;
      }
      ends[2 * (int) passed.members()] = passed.offset();
      ends[2 * (int) passed.members() + 1] = passed.textOffset();
    }
    int low = 0;
    for (int high = (int) passed.members(); low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (ends[2 * middle + 1] <= textOffset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return new Boundary(low, ends[2 * low], ends[2 * low + 1]);
  }
}

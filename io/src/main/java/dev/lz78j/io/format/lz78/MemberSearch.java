package dev.lz78j.io.format.lz78;

import static dev.lz78j.io.format.lz78.Lz78Format.CHECK_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.COUNT_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.MAGIC;
import static dev.lz78j.io.format.lz78.Lz78Format.TRAILER_BYTES;

import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Member;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Searches the bytes of a file, from any offset, for the start or the end of a member. */
final class MemberSearch {
  private static final int PIECE = 1 << 16;

  /** The check before a trailer, and the trailer with its own. */
  private static final int END_BYTES = CHECK_BYTES + COUNT_BYTES + TRAILER_BYTES + CHECK_BYTES;

  /** A test of the bytes from an index on. It is shown {@link #END_BYTES}, if the file has them. */
  private interface Pattern {
    boolean isAt(byte[] bytes, int index, long offset) throws IOException;
  }

  private final RandomBytes file;
  private final Input source;
  private @Nullable MemberFeed fromStart;
  private long reached = -1;

  MemberSearch(RandomBytes file, Input source) {
    this.file = file;
    this.source = source;
  }

  /**
   * Returns the offset of the first member that starts in [from, to), or -1. One whose first block
   * is damaged is not found, but whoever reads on from the member before it meets that damage.
   */
  long firstStart(long from, long to) throws IOException {
    return find(
        file, from, to, (bytes, at, offset) -> Lz78Format.isMagic(bytes, at) && isMember(offset));
  }

  /** Returns whether no header follows the zeros at {@code from}, but the end of some text does. */
  static boolean hidesMember(RandomBytes file, long from) throws IOException {
    long start = find(file, from, Long.MAX_VALUE, (bytes, at, offset) -> bytes[at] != 0);
    // The trailer's first bytes, and the check before it, may be among the zeros.
    long first = Math.max(from, start - CHECK_BYTES - COUNT_BYTES - TRAILER_BYTES);
    return start >= 0
        && !Lz78Format.isMagic(file.get(start, MAGIC.length), 0)
        && find(file, first, Long.MAX_VALUE, (bytes, at, offset) -> isEnd(bytes, at)) >= 0;
  }

  private static long find(RandomBytes file, long from, long to, Pattern pattern)
      throws IOException {
    // Most searches end soon, so the pieces start small.
    for (int size = END_BYTES; from < to; from += size, size = Math.min(PIECE, 8 * size)) {
      byte[] bytes = file.get(from, size + END_BYTES);
      for (int at = 0; at < Math.min(Math.min(size, bytes.length), to - from); at++) {
        if (pattern.isAt(bytes, at, from + at)) {
          return from + at;
        }
      }
      if (bytes.length <= size) {
        break;
      }
    }
    return -1;
  }

  private static boolean isEnd(byte[] bytes, int at) {
    int trailer = at + CHECK_BYTES;
    return at + END_BYTES <= bytes.length
        && LittleEndian.get(bytes, trailer, COUNT_BYTES) == 0
        && LittleEndian.getLong(bytes, trailer + COUNT_BYTES) > 0
        && Lz78Format.checkError(
                LittleEndian.getInt(bytes, at), bytes, trailer, END_BYTES - CHECK_BYTES)
            == 0;
  }

  /** Pairs can look like whole members, but a check interrupts them within the size of a block. */
  private boolean isMember(long offset) throws IOException {
    MemberFeed feed = MemberIndex.checks(file, source, Boundary.foundAt(offset));
    try {
      while (feed.parser.verified() <= offset + Lz78Format.MAX_BLOCK_BYTES) {
        if (!feed.feed()) {
          break;
        }
      }
      return true;
    } catch (CorruptInputException | UnsupportedFeatureException e) {
      return feed.parser.verified() > offset && isReachedFromStart(offset);
    }
  }

  /** Settles a doubt. Damage on the way is an error, as it is for whoever reads that part. */
  private boolean isReachedFromStart(long offset) throws IOException {
    if (fromStart == null) {
      Input in = MemberFeed.inputOver(file, source);
      fromStart = new MemberFeed(in, file, Boundary.START, new BlockParser(null));
    }
    for (Member next; reached < offset && (next = fromStart.nextMember(Long.MAX_VALUE)) != null; ) {
      reached = next.offset();
    }
    return reached == offset;
  }
}

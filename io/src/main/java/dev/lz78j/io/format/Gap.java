package dev.lz78j.io.format;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.CorruptInputException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Zeros between two members of one of our own formats. No writer makes them, so they may be a
 * member that was overwritten. That is a warning for whoever reads on, and an error for whoever
 * counts on the offsets behind them.
 *
 * @param offset where they start in the input
 * @param textOffset how much text comes before them
 */
public record Gap(String format, long offset, long textOffset) {
  private static final String DOUBT = "zeros between two members may stand for lost data";

  /** No member that has text is smaller, in either format. */
  private static final int SMALLEST_MEMBER = 32;

  /**
   * Warns of the bytes from the {@code end} of a member to the next one, once for an input. Returns
   * them if they are enough to have been text, and else null.
   */
  public static @Nullable Gap check(Input in, long end, long textOffset)
      throws CorruptInputException {
    if (in.offset() > end && in.warnings().stream().noneMatch(text -> text.startsWith(DOUBT))) {
      in.doubt(DOUBT, end);
    }
    return in.offset() - end < SMALLEST_MEMBER ? null : new Gap(in.format(), end, textOffset);
  }

  /** Returns the exception for an offset behind the zeros. */
  public CorruptInputException refusal() {
    return new CorruptInputException(format, DOUBT + ", so later offsets are unknown", offset);
  }

  /** Returns a {@code text} from its start, which after any skip cannot be read past the zeros. */
  TextSource guard(TextSource text) {
    return new TextSource() {
      private long position;
      private boolean hasSkipped;

      @Override
      public int read(byte[] target, int from, int length) throws IOException {
        long room = hasSkipped ? textOffset - position : length;
        if (room <= 0) {
          throw refusal();
        }
        int count = text.read(target, from, (int) Math.min(length, room));
        position += Math.max(0, count);
        return count;
      }

      @Override
      public long skip(long count) throws IOException {
        if (count > textOffset - position) {
          throw refusal();
        }
        hasSkipped = true;
        position += count;
        return text.skip(count);
      }
    };
  }
}

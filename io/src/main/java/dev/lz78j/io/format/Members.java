package dev.lz78j.io.format;

import dev.lz78j.io.CorruptInputException;
import java.io.IOException;

/**
 * The rule, for all formats, of what may follow a member.
 *
 * <ul>
 *   <li>Another member, also after zeros, is read. In our own formats those are a {@link Gap}.
 *   <li>Zeros to the end are padding. Without an end mark before them they may be lost data.
 *   <li>A signature that is cut or slightly off is damage.
 *   <li>So is anything else, unless an end mark and some text came before it. Then it is a warning.
 * </ul>
 */
public final class Members {
  private Members() {}

  /**
   * Decides, after the end mark of a member, whether another is to be read.
   *
   * @param hasText whether any member so far has had text
   */
  public static boolean hasAnother(Input in, FormatReader format, boolean hasText)
      throws IOException {
    long end = in.offset();
    if (!in.options().concatenated() || findsMember(in, format)) {
      return in.options().concatenated();
    }
    if (!hasText && !in.atEnd()) {
      throw otherBytes(in, end);
    }
    ignoreRest(in, end);
    return false;
  }

  /**
   * Returns whether no block with a header of four bytes comes next, but the end of the input, a
   * header of zeros, or {@code signature} after any fewer zeros.
   */
  public static boolean stopsBeforeBlock(Input in, int... signature) throws IOException {
    int zeros = 0;
    while (zeros < Integer.BYTES && in.peek(zeros) == 0) {
      zeros++;
    }
    int same = 0;
    while (same < signature.length
        && zeros < Integer.BYTES
        && in.peek(zeros + same) == signature[same]) {
      same++;
    }
    return in.atEnd() || zeros == Integer.BYTES || same == signature.length;
  }

  /**
   * Decides, as {@link #hasAnother} does, where data without an end mark stop: at the end of the
   * input, or at zeros.
   */
  public static boolean hasAnotherAfterZeros(Input in, FormatReader format) throws IOException {
    long end = in.offset();
    if (findsMember(in, format)) {
      return in.options().concatenated();
    }
    if (!in.atEnd()) {
      throw new CorruptInputException(in.format(), "zeros stand in place of a block", end);
    }
    if (in.offset() > end) {
      doubtZeros(in, end);
    }
    return false;
  }

  /** Reports that data without an end mark go on with nothing but zeros from {@code start}. */
  public static void doubtZeros(Input in, long start) throws CorruptInputException {
    in.doubt("the input ends in zeros, which may stand for lost data", start);
  }

  /** Ends a format that has no signature. Only all of the input shows that it was that format. */
  public static void requireEnd(Input in) throws IOException {
    if (in.options().concatenated() && !in.atEnd()) {
      throw otherBytes(in, in.offset());
    }
  }

  /** Deals with what follows an end mark that no member can follow. */
  public static void skipTrailingBytes(Input in) throws IOException {
    long end = in.offset();
    while (in.peek(0) == 0) {
      in.consume(1);
    }
    ignoreRest(in, end);
  }

  /** Returns whether the next bytes are {@code signature}, cut short or with one byte changed. */
  public static boolean resembles(Input in, int... signature) throws IOException {
    int differences = 0;
    for (int i = 0; i < signature.length && differences < 2; i++) {
      if (in.peek(i) < 0) {
        return i > 0 && differences == 0;
      }
      differences += in.peek(i) == signature[i] ? 0 : 1;
    }
    return differences < 2;
  }

  /** Passes over zeros, and returns whether a member begins behind them. */
  private static boolean findsMember(Input in, FormatReader format) throws IOException {
    for (; !in.atEnd(); in.consume(1)) {
      boolean isZero = in.peek(0) == 0;
      if (!isZero && format.matches(in)) {
        return true;
      }
      // The last of the zeros may be the first byte of a damaged signature.
      if ((!isZero || in.peek(1) > 0) && format.resembles(in)) {
        throw in.corrupt("the signature of a further member is damaged or truncated");
      }
      if (!isZero) {
        break;
      }
    }
    return false;
  }

  private static void ignoreRest(Input in, long end) throws IOException {
    if (in.atEnd()) {
      return;
    }
    if (in.options().strict()) {
      throw otherBytes(in, end);
    }
    in.warn("ignored the bytes after the " + in.format() + " data (offset " + end + ")");
  }

  private static CorruptInputException otherBytes(Input in, long end) {
    return new CorruptInputException(in.format(), "other bytes follow the end", end);
  }
}

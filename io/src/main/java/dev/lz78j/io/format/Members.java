package dev.lz78j.io.format;

import dev.lz78j.io.CorruptInputException;
import java.io.IOException;

/** The rule, for all formats, of what may follow a member. */
public final class Members {
  private Members() {}

  /**
   * Returns whether the next bytes are {@code signature}, cut short or with one byte changed. After
   * a member of our own formats, such bytes are a damaged member and must not pass for trailing
   * ones.
   */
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

  /**
   * Decides, after a member of {@code format}, whether another is to be read. If none follows, it
   * deals with what does: zeros are ignored, anything else is a warning or in strict mode an error.
   */
  public static boolean hasAnother(Input in, FormatReader format) throws IOException {
    if (!in.options().concatenated() || in.atEnd()) {
      return false;
    }
    if (format.matches(in)) {
      return true;
    }
    skipTrailingBytes(in);
    return false;
  }

  /** Deals with whatever follows the last member, as {@link #hasAnother} describes. */
  public static void skipTrailingBytes(Input in) throws IOException {
    long start = in.offset();
    while (in.peek(0) == 0) {
      in.consume(1);
    }
    if (in.atEnd()) {
      return;
    }
    if (in.options().strict()) {
      throw new CorruptInputException(in.format(), "other bytes follow the end", start);
    }
    in.options()
        .warningListener()
        .accept("ignored the bytes after the " + in.format() + " data (offset " + start + ")");
  }
}

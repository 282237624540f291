package dev.lz78j.io.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One input format. It has no state, and is registered in {@code Readers}. */
public interface FormatReader {
  /** Returns whether the format can be told from its first bytes; if not, its file name decides. */
  default boolean hasSignature() {
    return false;
  }

  /** Returns whether the input begins like this format. Consumes nothing. */
  default boolean matches(Input in) throws IOException {
    return false;
  }

  /**
   * Returns whether the match is sure enough to overrule a file name. A short signature is not: the
   * first number in a format without a signature can spell it. Consumes nothing.
   */
  default boolean matchesSurely(Input in) throws IOException {
    return matches(in);
  }

  /** After a member, returns whether what follows is like the signature, but cut or damaged. */
  default boolean resembles(Input in) throws IOException {
    return false;
  }

  /** Returns the third-party library that reading needs, in words for an error, or null. */
  default @Nullable String library() {
    return null;
  }

  /**
   * Starts reading. If the format has a signature, the input {@linkplain #matches matches} it. Bad
   * input ends in one of the exceptions that {@link Input} makes, here or while the content is
   * read, and never in an unchecked one.
   */
  Content open(Input in) throws IOException;
}

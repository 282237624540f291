package dev.lz78j.io.pipeline;

import dev.lz78j.io.Format;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the format of an input: as the options say, else by its content, else by its name. */
public final class Detector {
  private Detector() {}

  /** Returns the format, if there is one. Consumes nothing. */
  public static Optional<Format> detect(Input in) throws IOException {
    if (in.options().format().isPresent()) {
      return in.options().format();
    }
    Optional<Format> named = byName(in).filter(format -> !Readers.of(format).hasSignature());
    for (Format format : Format.values()) {
      if (named.isPresent()
          ? Readers.of(format).matchesSurely(in)
          : Readers.of(format).matches(in)) {
        return Optional.of(format);
      }
    }
    return named;
  }

  /** Returns the format that the file's name suggests, preferring one that has no signature. */
  static Optional<Format> byName(Input in) {
    Path path = in.path();
    return Arrays.stream(Format.values())
        .filter(format -> path != null && isNamedLike(path, format))
        .min(Comparator.comparing(format -> Readers.of(format).hasSignature()));
  }

  /** Case counts in a one-letter ending: {@code a.C} is RePair's, and {@code a.c} is not. */
  private static boolean isNamedLike(Path path, Format format) {
    String name = path.toString();
    String lower = name.toLowerCase(Locale.ROOT);
    return format.extensions().stream()
        .anyMatch(ending -> (ending.length() == 2 ? name : lower).endsWith(ending));
  }
}

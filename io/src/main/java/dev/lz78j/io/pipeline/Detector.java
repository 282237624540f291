package dev.lz78j.io.pipeline;

import dev.lz78j.io.Format;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.SkippableFrames;
import dev.lz78j.io.format.repair.RePairFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the format of an input: as the options say, else by its content, else by its name. */
public final class Detector {
  private Detector() {}

  /** Returns the format, if there is one. Consumes nothing. */
  public static Optional<Format> detect(Input in) throws IOException {
    if (in.options().format().isPresent()) {
      return in.options().format();
    }
    List<Format> named =
        namedLike(in).filter(format -> !Readers.of(format).hasSignature()).toList();
    for (Format format : Format.values()) {
      if (named.isEmpty() ? Readers.of(format).matches(in) : Readers.of(format).matchesSurely(in)) {
        return Optional.of(format);
      }
    }
    return named.size() > 1 ? Optional.of(LayoutTrial.best(named, in)) : named.stream().findFirst();
  }

  /**
   * Tells LZ4 from zstd behind skippable frames that are too long to look past, by consuming them.
   */
  static Format pastSkippableFrames(Input in) throws IOException {
    while (SkippableFrames.matches(in)) {
      SkippableFrames.skip(in);
    }
    return Readers.of(Format.LZ4).matches(in) ? Format.LZ4 : Format.ZSTD;
  }

  /** Returns the formats that the file's name suggests. */
  static Stream<Format> namedLike(Input in) {
    Path path = in.path();
    return Arrays.stream(Format.values())
        .filter(format -> path != null && isNamedLike(path, format))
        .filter(format -> format != Format.REPAIR || !isSourceCode(in));
  }

  private static boolean isSourceCode(Input in) {
    Path file = in.path();
    return file != null && in.file() != null && RePairFiles.isSourceCode(file);
  }

  /** Case counts in a one-letter ending: {@code a.C} is RePair's, and {@code a.c} is not. */
  private static boolean isNamedLike(Path path, Format format) {
    String name = path.toString();
    String lower = name.toLowerCase(Locale.ROOT);
    return format.extensions().stream()
        .anyMatch(ending -> (ending.length() == 2 ? name : lower).endsWith(ending));
  }
}

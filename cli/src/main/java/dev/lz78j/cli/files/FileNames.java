package dev.lz78j.cli.files;

import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The endings of compressed files, and the names of outputs. */
public final class FileNames {
  private static final Set<String> TAR_ENDINGS =
      Set.of(".tgz", ".taz", ".tlz4", ".tzst", ".txz", ".tbz2", ".tbz", ".tlz");

  private FileNames() {}

  /** Returns the name of the file that the input is a compressed form of, if its ending tells. */
  public static @Nullable String stripEnding(NamedInput input) {
    String name = nameOf(input.file());
    String suffix = input.suffix();
    if (!suffix.isEmpty() && name.endsWith(suffix) && name.length() > suffix.length()) {
      return name.substring(0, name.length() - suffix.length());
    }
    int dot = name.lastIndexOf('.');
    if (dot <= 0) {
      return null;
    }
    // Case counts in a one-letter ending: a.C is RePair's, and a.c is not.
    String ending = name.substring(dot);
    String key = ending.length() == 2 ? ending : ending.toLowerCase(Locale.ROOT);
    boolean isKnown =
        input.files().size() == 2
            || Arrays.stream(Format.values()).anyMatch(format -> format.extensions().contains(key));
    return isKnown ? name.substring(0, dot) + (TAR_ENDINGS.contains(key) ? ".tar" : "") : null;
  }

  /** Returns the input's name with {@code ending}, in place of its own unless it is read plain. */
  public static String withEnding(NamedInput input, String ending, Options options) {
    boolean isPlain = options.format().equals(Optional.of(Format.PLAIN));
    String stem = isPlain ? null : stripEnding(input);
    return (stem == null ? nameOf(input.file()) : stem) + ending;
  }

  /** Returns the file called {@code name} beside {@code file}, from whose name it was made. */
  public static Path beside(Path file, String name) throws IOException {
    // Bytes that the locale cannot decode would come back as other bytes.
    if (!file.resolveSibling(nameOf(file)).equals(file)) {
      throw new IOException("the name is not valid in this locale's character set; rename it");
    }
    return file.resolveSibling(name);
  }

  static boolean hasRePairEnding(Path file) {
    return Format.REPAIR.extensions().stream().anyMatch(nameOf(file)::endsWith);
  }

  /** Returns {@code NAME.C} for {@code NAME.R} and the reverse, in either case, or else null. */
  static @Nullable Path rePairPartner(Path file) {
    String letters = "RCrc";
    String name = nameOf(file);
    int last = name.length() - 1;
    int letter = name.startsWith(".", last - 1) ? letters.indexOf(name.charAt(last)) : -1;
    return letter < 0
        ? null
        : file.resolveSibling(name.substring(0, last) + letters.charAt(letter ^ 1));
  }

  public static String nameOf(Path file) {
    return Objects.toString(file.getFileName(), "");
  }
}

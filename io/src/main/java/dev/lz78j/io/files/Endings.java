package dev.lz78j.io.files;

import dev.lz78j.io.Format;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The format that a file's name promises, and whether its content agrees. */
public final class Endings {
  private static final Set<String> ZIP_ENDINGS = Set.of(".zip", ".jar", ".war", ".ear");

  private Endings() {}

  /** Returns the ending with its dot. Case counts in one letter: {@code .C} is not {@code .c}. */
  public static String of(String name) {
    String ending = name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
    return ending.length() == 2 ? ending : ending.toLowerCase(Locale.ROOT);
  }

  /** Returns the formats whose files end as {@code name} does. */
  public static List<Format> formatsNamedBy(String name) {
    String ending = of(name);
    List<Format> formats = new ArrayList<>();
    for (Format format : Format.values()) {
      if (format.extensions().contains(ending)) {
        formats.add(format);
      }
    }
    return formats;
  }

  /** Returns {@code name} without its ending. Of a short form such as .tgz, the .tar stays. */
  public static String strip(String name) {
    // Only those short forms begin with a t.
    boolean isTar = of(name).startsWith(".t") && !formatsNamedBy(name).isEmpty();
    return name.substring(0, name.lastIndexOf('.')) + (isTar ? ".tar" : "");
  }

  /** Returns whether {@code name} ends like a zip or a jar. */
  public static boolean namesZip(String name) {
    return ZIP_ENDINGS.contains(of(name));
  }

  /** Returns the format whose signature a file has, or {@link Format#PLAIN} if it has none. */
  public static Format formatHeldBy(Path file) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return Format.isZip(in) ? Format.ZIP : Format.detect(in).orElse(Format.PLAIN);
    }
  }

  /**
   * Returns a warning if an output's {@code name} ends like another format than the {@code held}.
   *
   * @param sources the names of the inputs that the output is made of
   * @param forZ what the caller's user must do to get {@code .Z}
   */
  public static Optional<String> doubt(
      String name, Format held, List<String> sources, String forZ) {
    String ending = of(name);
    List<Format> named = namesZip(name) ? List.of(Format.ZIP) : formatsNamedBy(name);
    boolean isTar = ending.equals(".tar");
    // Some formats have no signature, so a.grammar.gz may well hold what a.grammar promises.
    boolean isPlausible =
        held == Format.PLAIN
            && (isTar
                || named.contains(Format.REPAIR)
                || sources.stream().anyMatch(source -> source.contains(ending + ".")));
    if (isPlausible || named.contains(held) || (named.isEmpty() && !isTar)) {
      return Optional.empty();
    }
    return Optional.of(
        "the ending "
            + ending
            + " names another format than the "
            + held.id()
            + " data that is written"
            + (held == Format.LZ78 && named.contains(Format.Z) ? "; for .Z " + forZ : ""));
  }
}

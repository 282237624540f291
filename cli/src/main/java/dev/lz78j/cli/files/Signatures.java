package dev.lz78j.cli.files;

import dev.lz78j.io.Format;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the first bytes of a regular file say that it is, and whether its name agrees. */
public final class Signatures {
  private Signatures() {}

  /** Returns the format whose signature the file has, or {@link Format#PLAIN} if it has none. */
  static Format of(Path file) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return Format.isZip(in) ? Format.ZIP : Format.detect(in).orElse(Format.PLAIN);
    }
  }

  /** Returns a warning if the ending of {@code output}, made of {@code sources}, misleads. */
  public static Optional<String> doubtEnding(Path output, List<String> sources) {
    Format held;
    try {
      if (!Files.isRegularFile(output)) {
        return Optional.empty();
      }
      held = of(output);
    } catch (IOException e) {
      return Optional.empty(); // It may have been given permissions that forbid reading.
    }
    // Some formats have no signature, so a.grammar.gz may well hold what a.grammar promises.
    String name = FileNames.nameOf(output);
    String inner = FileNames.endingOf(name) + ".";
    boolean isPlausible =
        held == Format.PLAIN
            && (FileNames.hasRePairEnding(output)
                || inner.equals(".tar.")
                || sources.stream().anyMatch(source -> source.contains(inner)));
    return isPlausible ? Optional.empty() : doubtEnding(name, held);
  }

  /** Returns a warning if {@code name} ends like a file of another format than {@code held}. */
  public static Optional<String> doubtEnding(String name, Format held) {
    String ending = FileNames.endingOf(name);
    List<Format> named =
        FileNames.hasZipEnding(name) ? List.of(Format.ZIP) : FileNames.formatsNamedBy(name);
    if (named.contains(held) || (named.isEmpty() && !ending.equals(".tar"))) {
      return Optional.empty();
    }
    return Optional.of(
        "the ending "
            + ending
            + " names another format than the "
            + held.id()
            + " data that is written"
            + (held == Format.LZ78 && named.contains(Format.Z) ? "; for .Z add --to Z" : ""));
  }
}

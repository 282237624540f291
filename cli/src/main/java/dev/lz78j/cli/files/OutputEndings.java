package dev.lz78j.cli.files;

import dev.lz78j.io.Format;
import dev.lz78j.io.files.Endings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Warns of an ending that the user has chosen and that names another format than the output's. */
public final class OutputEndings {
  private static final String FOR_Z = "add --to Z";

  private OutputEndings() {}

  /** Judges a finished {@code output}, made of {@code sources}, by its first bytes. */
  public static Optional<String> doubt(Path output, List<String> sources) {
    try {
      return Files.isRegularFile(output)
          ? Endings.doubt(FileNames.nameOf(output), Endings.formatHeldBy(output), sources, FOR_Z)
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty(); // It may have been given permissions that forbid reading.
    }
  }

  /** Judges the {@code ending} of outputs that will be {@code written} in a known format. */
  public static Optional<String> doubt(String ending, Format written) {
    return Endings.doubt(ending, written, List.of(), FOR_Z);
  }
}

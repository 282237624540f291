package dev.lz78j.cli.files;

import dev.lz78j.cli.terminal.Diagnosis;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.files.Endings;
import dev.lz78j.io.format.repair.RePairFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The endings of compressed files, and the names of outputs. */
public final class FileNames {

  private FileNames() {}

  /** Returns the name of the file that the input is a compressed form of, if its ending tells. */
  public static @Nullable String stripEnding(NamedInput input) {
    String name = nameOf(input.file());
    String suffix = input.suffix();
    if (!suffix.isEmpty() && name.endsWith(suffix) && name.length() > suffix.length()) {
      return name.substring(0, name.length() - suffix.length());
    }
    int dot = name.lastIndexOf('.');
    if (dot <= 0 || (input.files().size() == 1 && RePairFiles.isSourceCode(input.file()))) {
      return null;
    }

    boolean isKnown = input.files().size() == 2 || !Endings.formatsNamedBy(name).isEmpty();
    return isKnown ? Endings.strip(name) : null;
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
      throw new IOException(Diagnosis.garbled("the name"));
    }
    return file.resolveSibling(name);
  }

  /** Refuses a name for an output that the JVM has altered, since the file would get another. */
  public static void requireDecoded(String name) throws IOException {
    if (Diagnosis.isGarbled(name)) {
      throw new FileSystemException(name, null, Diagnosis.garbled("the name"));
    }
  }

  static boolean hasRePairEnding(Path file) {
    return Format.REPAIR.extensions().stream().anyMatch(nameOf(file)::endsWith);
  }

  public static String nameOf(Path file) {
    return Objects.toString(file.getFileName(), "");
  }
}

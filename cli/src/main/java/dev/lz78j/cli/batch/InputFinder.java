package dev.lz78j.cli.batch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.lz78j.cli.files.FileIdentity;
import dev.lz78j.cli.files.FileNames;
import dev.lz78j.cli.files.Links;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.options.Operands;
import dev.lz78j.cli.options.UsageException;
import dev.lz78j.cli.terminal.Diagnosis;
import dev.lz78j.io.files.PendingFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns operands into inputs: in the order given, and within a directory in the order of names. */
public final class InputFinder {
  private final Context context;
  private final boolean compressedOnly;
  private final @Nullable String doneEnding;
  private final List<NamedInput> inputs = new ArrayList<>();
  private final Set<Path> partners = new HashSet<>();
  private final Links links = new Links();
  private String suffix = "";
  private boolean takesZips;
  private boolean isComplete = true;

  /**
   * Creates a finder that skips some of what it meets in directories. A named file is always taken.
   *
   * @param compressedOnly whether to skip the files that are not compressed
   * @param doneEnding the ending of the files that are outputs already, if any
   */
  public InputFinder(Context context, boolean compressedOnly, @Nullable String doneEnding) {
    this.context = context;
    this.compressedOnly = compressedOnly && context.options().format().isEmpty();
    this.doneEnding = doneEnding;
  }

  /** Takes one more ending for that of compressed files. */
  public InputFinder withSuffix(String suffix) {
    this.suffix = suffix;
    return this;
  }

  /** Counts zip archives among the compressed files. */
  public InputFinder withZips() {
    takesZips = true;
    return this;
  }

  /** Returns the inputs, and reports the operands that lead to none. */
  public List<NamedInput> find(Operands operands) {
    List<String> names = operands.names();
    if (Collections.frequency(names, "-") > 1) {
      throw new UsageException("standard input can be read only once");
    }
    for (String name : names.isEmpty() ? List.of("-") : names) {
      try {
        addOperand(name, operands.isRecursive());
      } catch (IOException | InvalidPathException e) {
        fail(name, e);
      }
    }
    return inputs;
  }

  /** Returns whether no failure was reported. */
  public boolean isComplete() {
    return isComplete;
  }

  /** Returns the symbolic links that were named, or met in directories. */
  public Links links() {
    return links;
  }

  private void addOperand(String name, boolean recursive) throws IOException {
    Path path = Path.of(name);
    if (name.equals("-")) {
      inputs.add(NamedInput.STANDARD);
    } else if (name.isEmpty()) {
      throw new NoSuchFileException(name); // As a path, it would be the working directory.
    } else if (!Files.readAttributes(path, BasicFileAttributes.class).isDirectory()) {
      links.add(path);
      add(input(path, false));
    } else if (recursive) {
      addDirectory(path);
    } else {
      throw new IOException("is a directory; use -r for the files in it");
    }
  }

  private void addDirectory(Path directory) throws IOException {
    List<Path> entries;
    try (Stream<Path> listing = Files.list(directory)) {
      entries = listing.sorted().toList();
    } catch (UncheckedIOException e) {
      throw new IOException(Diagnosis.cause(Objects.requireNonNull(e.getCause())), e);
    }
    for (Path entry : entries) {
      try {
        addEntry(entry);
      } catch (IOException | InvalidPathException e) {
        fail(entry.toString(), e);
      }
    }
  }

  private void addEntry(Path entry) throws IOException {
    BasicFileAttributes kind =
        Files.readAttributes(entry, BasicFileAttributes.class, NOFOLLOW_LINKS);
    if (kind.isDirectory()) {
      addDirectory(entry);
    } else if (!kind.isRegularFile()) {
      links.add(entry);
      skip(entry, kind.isSymbolicLink() ? "a symbolic link" : "not a regular file");
    } else if (PendingFile.isTemporary(entry)) {
      skip(entry, "a temporary file of lz78");
    } else if (doneEnding != null && FileNames.nameOf(entry).endsWith(doneEnding)) {
      skip(entry, "already " + doneEnding);
    } else {
      NamedInput input = input(entry, true);
      if (!compressedOnly || input.looksCompressed()) {
        add(input);
      } else if (!input.looksLikeZip()) {
        skip(entry, "not compressed");
      } else if (takesZips) {
        add(input);
      } else {
        skip(entry, "a zip archive; 'lz78 repack' converts its entries");
      }
    }
  }

  private NamedInput input(Path file, boolean isFound) {
    return new NamedInput(NamedInput.of(file, context.options()).files(), suffix, isFound);
  }

  /** Adds an input, unless it is the second half of a RePair grammar. */
  private void add(NamedInput input) {
    if (input.files().size() < 2) {
      inputs.add(input);
    } else if (!partners.contains(FileIdentity.location(input.file()))) {
      partners.add(FileIdentity.location(input.files().get(1)));
      inputs.add(input);
    }
  }

  private void skip(Path file, String reason) {
    context.messages().note(file + ": skipped: " + reason);
  }

  private void fail(String name, Exception failure) {
    context.report(name, failure);
    isComplete = false;
  }
}

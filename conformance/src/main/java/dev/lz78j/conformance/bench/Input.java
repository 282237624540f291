package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file to measure on, which is made when it is first asked for, and then kept. */
final class Input {
  /** Where a text comes from. */
  enum Origin {
    REAL,
    GENERATED
  }

  /** Makes a file, which does not exist yet. */
  interface Recipe {
    void make(Path file) throws IOException;
  }

  private final Path file;
  private final Origin origin;
  private final String description;
  private final Recipe recipe;

  Input(Path file, Origin origin, String description, Recipe recipe) {
    this.file = file;
    this.origin = origin;
    this.description = description;
    this.recipe = recipe;
  }

  Path file() throws IOException {
    if (!Files.exists(file)) {
      System.err.println("making " + name());
      recipe.make(file);
    }
    return file;
  }

  String name() {
    return file.getFileName().toString();
  }

  /** Returns the name for a table, which says so if the text is generated. */
  String label() {
    return "`" + name() + (origin == Origin.GENERATED ? "` (generated)" : "`");
  }

  Origin origin() {
    return origin;
  }

  String description() {
    return description;
  }

  /** Says whether the file is the text itself. Only a container's name has an extension. */
  boolean isPlain() {
    return !name().contains(".");
  }
}

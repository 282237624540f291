package dev.lz78j.benchmark;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/** A file to measure on, which is made when it is first asked for, and then kept. */
final class Specimen implements Lazy<Path> {
  /** Where a text comes from. */
  enum Provenance {
    REAL,
    GENERATED
  }

  /** Whether a file is its text, or holds it in some format. */
  enum Form {
    PLAIN,
    PACKED
  }

  /** Makes a file, which does not exist yet. */
  interface Recipe {
    void make(Path file) throws IOException;
  }

  /** Writes the content of a file. */
  interface Maker {
    void writeTo(OutputStream out) throws IOException;
  }

  /** A folder of the cache, for inputs of one origin and for those that are derived from them. */
  record Shelf(Path folder, Provenance origin) {
    Specimen add(String name, Form form, String description, Recipe recipe) {
      return new Specimen(this, folder.resolve(name), form, description, recipe);
    }

    /** Returns an input that exists elsewhere, or is unavailable. */
    Specimen existing(Path file, Form form, String description) {
      return new Specimen(
          this,
          file,
          form,
          description,
          missing -> {
            throw new Unavailable("there is no `" + file.getFileName() + "`");
          });
    }

    Specimen text(String name, String description, Maker text) {
      return add(name, Form.PLAIN, description, writing(text));
    }

    /** Returns a text that is kept only in compressed form, in which its distant repeats show. */
    Specimen longZstd(String stem, String description, Maker text) {
      Maker packed =
          file -> {
            try (OutputStream out = new ZstdOutputStream(file, 9).setLong(27).setChecksum(true)) {
              text.writeTo(out);
            }
          };
      return add(
          stem + ".zst", Form.PACKED, description + ", as by `zstd -9 --long=27`", writing(packed));
    }
  }

  private final Shelf shelf;
  private final Path file;
  private final Form form;
  private final String description;
  private final Recipe recipe;

  private Specimen(Shelf shelf, Path file, Form form, String description, Recipe recipe) {
    this.shelf = shelf;
    this.file = file;
    this.form = form;
    this.description = description;
    this.recipe = recipe;
  }

  @Override
  public Path get() throws IOException {
    if (!Files.exists(file)) {
      Files.createDirectories(shelf.folder);
      recipe.make(file);
      System.err.println("made " + this);
    }
    return file;
  }

  /** Returns the name for a table, which says so if the text is generated. */
  String label() {
    return "`" + this + (shelf.origin == Provenance.GENERATED ? "` (generated)" : "`");
  }

  String description() {
    return description;
  }

  boolean isPlain() {
    return form == Form.PLAIN;
  }

  /**
   * Returns a plain text that is made from this input, and named by adding a suffix to its stem.
   */
  Specimen derive(String suffix, String description, Maker text) {
    String stem = isPlain() ? toString() : toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    return shelf.text(stem + suffix, description, text);
  }

  /** Returns the text, as a plain file. */
  Specimen plain() {
    return derive("", "The text of `" + this + "`", out -> Texts.copy(get(), Long.MAX_VALUE, out));
  }

  /** Returns the start of the text, as a plain file. */
  Specimen prefix(long length) {
    return derive(
        "-first-" + Texts.size(length),
        "The start of the text of `" + this + "`",
        out -> Texts.copy(get(), length, out));
  }

  Specimen gzip() {
    return packed("gz", Command.tool("gzip"));
  }

  Specimen longZstd() {
    return shelf.longZstd(toString(), "`" + this + "`", out -> Files.copy(get(), out));
  }

  /** Returns this plain text as a filter packs it. */
  Specimen packed(String extension, Command filter) {
    return shelf.add(
        this + "." + extension,
        Form.PACKED,
        "`" + this + "` by `" + filter + "`",
        atomically(partial -> filter.reading(this).make(Redirect.to(partial.toFile()))));
  }

  private static Recipe writing(Maker content) {
    return atomically(
        file -> {
          try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            content.writeTo(out);
          }
        });
  }

  /** A recipe that is interrupted leaves nothing that a later run would take for the input. */
  private static Recipe atomically(Recipe recipe) {
    return file -> {
      Path partial = file.resolveSibling(file.getFileName() + ".partial");
      try {
        recipe.make(partial);
        Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(partial);
      }
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Specimen input && file.equals(input.file);
  }

  @Override
  public int hashCode() {
    return file.hashCode();
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}

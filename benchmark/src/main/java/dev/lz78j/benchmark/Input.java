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
final class Input implements Lazy<Path> {
  /** Where a text comes from. */
  enum Origin {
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
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** A folder of the cache, for inputs of one origin and for those that are derived from them. */
  record Shelf(Path folder, Origin origin) {
    Input add(String name, Form form, String description, Recipe recipe) {
      return new Input(this, folder.resolve(name), form, description, recipe);
    }

    /** Returns an input that exists elsewhere, or is unavailable. */
    Input existing(Path file, Form form, String description) {
      return new Input(
          this,
          file,
          form,
          description,
          missing -> {
            throw new Unavailable("there is no `" + file.getFileName() + "`");
          });
    }

    Input text(String name, String description, Content text) {
      return add(name, Form.PLAIN, description, writing(text));
    }

    /** Returns a text that is kept only in compressed form, in which its distant repeats show. */
    Input longZstd(String stem, String description, Content text) {
      Content packed =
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

  private Input(Shelf shelf, Path file, Form form, String description, Recipe recipe) {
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
    return "`" + this + (shelf.origin == Origin.GENERATED ? "` (generated)" : "`");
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
  Input derive(String suffix, String description, Content text) {
    String stem = isPlain() ? toString() : toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    return shelf.text(stem + suffix, description, text);
  }

  /** Returns the text, as a plain file. */
  Input plain() {
    return derive("", "The text of `" + this + "`", out -> Texts.copy(get(), Long.MAX_VALUE, out));
  }

  /** Returns the start of the text, as a plain file. */
  Input prefix(long length) {
    return derive(
        "-first-" + Texts.size(length),
        "The start of the text of `" + this + "`",
        out -> Texts.copy(get(), length, out));
  }

  Input gzip() {
    return packed("gz", Job.tool("gzip"));
  }

  Input longZstd() {
    return shelf.longZstd(toString(), "`" + this + "`", out -> Files.copy(get(), out));
  }

  /** Returns this plain text as a filter packs it. */
  Input packed(String extension, Job filter) {
    return shelf.add(
        this + "." + extension,
        Form.PACKED,
        "`" + this + "` by `" + filter + "`",
        atomically(partial -> filter.reading(this).make(Redirect.to(partial.toFile()))));
  }

  private static Recipe writing(Content content) {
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
    return other instanceof Input input && file.equals(input.file);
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

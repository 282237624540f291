package dev.lz78j.io.pipeline;

import dev.lz78j.codec.Slp;
import java.io.InputStream;
import java.nio.file.Path;

/** Where the bytes or the rules of a source are. */
public sealed interface Origin {
  /** Returns the file, stream or grammar beneath all views. */
  default Origin root() {
    return this instanceof Viewed viewed ? viewed.base().root() : this;
  }

  /** A file, which the pipeline opens and closes. */
  record File(Path path) implements Origin {}

  /** A stream of the caller's, for one use. */
  record Stream(InputStream stream) implements Origin {}

  /** A grammar in memory. */
  record InMemoryGrammar(Slp slp) implements Origin {}

  /** What a view makes of another origin's text. */
  record Viewed(Origin base, View view) implements Origin {}
}

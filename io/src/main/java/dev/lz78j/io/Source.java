package dev.lz78j.io;

import dev.lz78j.codec.Slp;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a {@link Transcoder} gets its text from: a file, a stream or a grammar in memory. */
public final class Source {
  final @Nullable Path path;
  final @Nullable InputStream stream;
  final @Nullable Slp grammar;

  private Source(@Nullable Path path, @Nullable InputStream stream, @Nullable Slp grammar) {
    this.path = path;
    this.stream = stream;
    this.grammar = grammar;
  }

  /** Returns a file as a source. If its content does not tell its format, its name may. */
  public static Source of(Path file) {
    return new Source(Objects.requireNonNull(file), null, null);
  }

  /**
   * Returns a stream as a source, for one use. It needs no buffer and no seeking. It is closed only
   * with a stream or cursor that was opened on it.
   */
  public static Source of(InputStream stream) {
    return new Source(null, Objects.requireNonNull(stream), null);
  }

  /** Returns a grammar as a source. */
  public static Source of(Slp grammar) {
    return new Source(null, null, Objects.requireNonNull(grammar));
  }
}

package dev.lz78j.io;

import dev.lz78j.codec.Slp;
import dev.lz78j.io.pipeline.Origin;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;

/** Where a {@link Transcoder} gets its text from: a file, a stream or a grammar in memory. */
public final class Source {
  final Origin origin;

  private Source(Origin origin) {
    this.origin = origin;
  }

  /** Returns a file as a source. If its content does not tell its format, its name may. */
  public static Source of(Path file) {
    return new Source(new Origin.File(Objects.requireNonNull(file)));
  }

  /**
   * Returns a stream as a source, for one use. It needs no buffer and no seeking. It is closed only
   * with a stream or cursor that was opened on it.
   */
  public static Source of(InputStream stream) {
    return new Source(new Origin.Stream(Objects.requireNonNull(stream)));
  }

  /** Returns a grammar as a source. */
  public static Source of(Slp grammar) {
    return new Source(new Origin.Grammar(Objects.requireNonNull(grammar)));
  }
}

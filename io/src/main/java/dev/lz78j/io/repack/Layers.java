package dev.lz78j.io.repack;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.pipeline.Detector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what counts as a layer of compression on a file in an archive. */
final class Layers {
  /** Grammars and parses are files in their own right, and their endings have other uses. */
  private static final Set<Format> NO_LAYERS =
      EnumSet.of(Format.REPAIR, Format.SEQUITUR, Format.SLG, Format.GRAMMAR, Format.LZ77);

  private Layers() {}

  /**
   * Returns the format of the file {@code name}. One without a signature needs its ending. So does
   * zlib, which is mostly part of something else, such as a Git repository. Consumes nothing.
   */
  static Optional<Format> outermost(Input in, String name) throws IOException {
    return Detector.detect(in)
        .filter(format -> format != Format.ZLIB || EntryNames.hasEnding(name, format));
  }

  /** Returns the exception for more layers than {@code options} allow. */
  static LimitExceededException tooMany(Options options) {
    return new LimitExceededException(
        Limit.NESTING, "the layers of compression exceed the limit of " + options.maxNesting());
  }

  /**
   * Returns a path for detection: the ending of {@code name}, if that names a layer, and no more.
   */
  static @Nullable Path standIn(String name) {
    for (Format format : Format.values()) {
      if (!NO_LAYERS.contains(format) && EntryNames.hasEnding(name, format)) {
        return Path.of("entry" + name.substring(name.lastIndexOf('.')));
      }
    }
    return null;
  }
}

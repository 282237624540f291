package dev.lz78j.io.pipeline;

import dev.lz78j.io.Format;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.files.Endings;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.SkippableFrames;
import dev.lz78j.io.format.repair.RePairFiles;
import dev.lz78j.io.pipeline.OpenSource.Unknown;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the format of an input: as the options say, else by its content, else by its name. */
public final class Detector {
  private Detector() {}

  /** Returns the format, if there is one. Consumes nothing. */
  public static Optional<Format> detect(Input in) throws IOException {
    if (in.options().format().isPresent()) {
      return in.options().format();
    }
    List<Format> named =
        namedLike(in).filter(format -> !Readers.of(format).hasSignature()).toList();
    for (Format format : Format.values()) {
      if (named.isEmpty() ? Readers.of(format).matches(in) : Readers.of(format).matchesSurely(in)) {
        return Optional.of(format);
      }
    }
    return named.size() > 1 ? Optional.of(LayoutTrial.best(named, in)) : named.stream().findFirst();
  }

  /** Settles the format, which the messages of {@code in} then name, or refuses the input. */
  static Format identify(Input in, Unknown unknown) throws IOException {
    Optional<Format> detected = detect(in);
    if (isDamagedLz78(in, detected)) {
      in.setFormat(Format.LZ78.id());
      return Format.LZ78;
    }
    Format format = detected.isPresent() ? detected.get() : fallBack(in, unknown);
    if (Readers.of(format).hasSignature() && !Readers.of(format).matches(in)) {
      throw notIn(format, in);
    }
    in.setFormat(format.id());
    if (format == Format.ZSTD && in.options().format().isEmpty()) {
      format = pastSkippableFrames(in);
      in.setFormat(format.id());
    }
    return format;
  }

  /** The other members of a file can be read although the magic number of the first is damaged. */
  private static boolean isDamagedLz78(Input in, Optional<Format> detected) throws IOException {
    return in.file() != null
        && detected.or(() -> namedLike(in).findFirst()).equals(Optional.of(Format.LZ78))
        && Readers.of(Format.LZ78).resembles(in);
  }

  private static Format fallBack(Input in, Unknown unknown) throws IOException {
    ForeignFormat foreign = ForeignFormat.of(in).orElse(null);
    if (foreign != null && unknown == Unknown.REFUSE) {
      throw foreign.refusal();
    } else if (foreign != null) {
      in.warn(foreign.warning());
      return Format.PLAIN;
    }
    Format named = namedLike(in).findFirst().orElse(null);
    // A file with one of our own endings is never a text under a wrong name: it is damaged.
    if (named != null
        && (unknown == Unknown.REFUSE || named == Format.LZ78 || named == Format.SLP)) {
      throw notIn(named, in);
    }
    if (unknown == Unknown.REFUSE) {
      throw new UnrecognizedFormatException(
          in.atEnd()
              ? "the input is empty"
              : "not in a known compressed format; use Transcoder.compress for plain bytes, or name"
                  + " the format with Options.withFormat");
    }
    if (named != null) {
      in.warn("not in " + named.id() + " format; read as plain bytes");
    }
    return Format.PLAIN;
  }

  private static IOException notIn(Format format, Input in) throws IOException {
    String cause = in.atEnd() ? "the input is empty" : "the signature is missing (offset 0)";
    return new UnrecognizedFormatException("not in " + format.id() + " format: " + cause);
  }

  /**
   * Tells LZ4 from zstd behind skippable frames that are too long to look past, by consuming them.
   */
  private static Format pastSkippableFrames(Input in) throws IOException {
    while (SkippableFrames.matches(in)) {
      SkippableFrames.skip(in);
    }
    return Readers.of(Format.LZ4).matches(in) ? Format.LZ4 : Format.ZSTD;
  }

  /** Returns the formats that the file's name suggests. */
  private static Stream<Format> namedLike(Input in) {
    Path path = in.path();
    return Endings.formatsNamedBy(path == null ? "" : path.toString()).stream()
        .filter(format -> format != Format.REPAIR || !isSourceCode(in));
  }

  private static boolean isSourceCode(Input in) {
    Path file = in.path();
    return file != null && in.file() != null && RePairFiles.isSourceCode(file);
  }
}

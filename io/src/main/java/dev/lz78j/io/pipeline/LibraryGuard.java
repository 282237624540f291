package dev.lz78j.io.pipeline;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.Format;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import java.io.IOException;

/** Names the library that a format needs, whenever the JVM first misses a class or method of it. */
public record LibraryGuard(Format format, String library) {
  /** Opens {@code in} with a reader that uses the library, and so gives plain bytes. */
  public Content.Bytes open(FormatReader reader, Input in) throws IOException {
    try {
      return new Content.Bytes(guard(((Content.Bytes) reader.open(in)).text()));
    } catch (LinkageError e) {
      throw missing(e);
    }
  }

  private TextSource guard(TextSource text) {
    return (target, offset, length) -> {
      try {
        return text.read(target, offset, length);
      } catch (LinkageError e) {
        throw missing(e);
      }
    };
  }

  private IOException missing(LinkageError cause) {
    IOException missing =
        new UnsupportedFeatureException(
            "reading " + format.id() + " needs " + library + " on the class path");
    missing.initCause(cause);
    return missing;
  }
}

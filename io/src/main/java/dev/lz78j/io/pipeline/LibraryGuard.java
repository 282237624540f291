package dev.lz78j.io.pipeline;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.Format;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenReader;
import java.io.IOException;

/** Names the library that a format needs, whenever the JVM first misses a class or method of it. */
record LibraryGuard(Format format, String library) {
  Content open(FormatReader reader, Input in) throws IOException {
    Content content;
    try {
      content = reader.open(in);
    } catch (LinkageError e) {
      throw missing(e);
    }
    return content instanceof Content.Tokens tokens
        ? new Content.Tokens(guard(tokens.reader()))
        : new Content.Bytes(guard(((Content.Bytes) content).text()));
  }

  private TokenReader guard(TokenReader tokens) {
    return sink -> {
      try {
        return tokens.read(sink);
      } catch (LinkageError e) {
        throw missing(e);
      }
    };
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

package dev.lz78j.io;

import dev.lz78j.codec.text.SlpText;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenSink;
import dev.lz78j.io.format.TokenText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Turns compressed input into its text. */
public final class Transcoder {
  private Transcoder() {}

  /** Opens the text of a compressed file. */
  public static InputStream openText(Path source, Options options) throws IOException {
    return open(Files.newInputStream(source), source, options);
  }

  /** Opens the text of a compressed stream. Closing the result closes {@code source}. */
  public static InputStream openText(InputStream source, Options options) throws IOException {
    return open(source, null, options);
  }

  private static InputStream open(InputStream stream, @Nullable Path path, Options options)
      throws IOException {
    Input in = new Input(stream, path, options);
    Format format =
        Detector.detect(in)
            .orElseThrow(() -> new UnrecognizedFormatException("not in a known format"));
    in.setFormat(format.id());
    if (format.reader().hasSignature() && !format.reader().matches(in)) {
      throw new UnrecognizedFormatException("not in " + format.id() + " format");
    }
    Content content = format.reader().open(in);
    TextSource text;
    if (content instanceof Content.Grammar grammar) {
      text = new SlpText(grammar.slp());
    } else if (content instanceof Content.Tokens tokens) {
      text = new TokenText(tokens.reader(), new TokenSink(in));
    } else if (content instanceof Content.Bytes bytes) {
      text = bytes.text();
    } else {
      throw in.unsupported("a parse without a window");
    }
    return new TextInputStream(text, stream);
  }
}

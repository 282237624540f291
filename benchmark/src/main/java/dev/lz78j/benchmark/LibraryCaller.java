package dev.lz78j.benchmark;

import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A program that calls the library, as an application would. It uses only the API of 1.0. */
public final class LibraryCaller {
  private LibraryCaller() {}

  /** Takes {@code transcode} or {@code decompress}, the input and the output. */
  public static void main(String[] args) throws IOException {
    Source source = Source.of(Path.of(args[1]));
    try (OutputStream out = Files.newOutputStream(Path.of(args[2]))) {
      if (args[0].equals("transcode")) {
        Transcoder.transcode(source, out, Options.defaults());
      } else {
        try (InputStream text = Transcoder.openText(source, Options.defaults())) {
          byte[] buffer = new byte[1 << 16];
          for (int count; (count = text.read(buffer)) >= 0; ) {
            out.write(buffer, 0, count);
          }
        }
      }
    }
  }
}

package dev.lz78j.conformance.bench;

import com.github.luben.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;

/** The other side of the benchmark, as a process of its own. It uses no code of the product. */
public final class Baseline {
  /** The dictionary limit of both sides, which is the command's default. */
  static final int DICTIONARY_LIMIT = 1 << 24;

  private static final int BUFFER_SIZE = 1 << 16;

  private Baseline() {}

  /** With one file, prints a digest of its LZ78 pairs. With two, decodes it into the second. */
  public static void main(String[] args) throws IOException {
    try (InputStream text = open(Path.of(args[0]))) {
      if (args.length == 1) {
        System.out.print(TextbookTrie.factorize(text, DICTIONARY_LIMIT));
        return;
      }
      try (OutputStream out = Files.newOutputStream(Path.of(args[1]))) {
        byte[] buffer = new byte[BUFFER_SIZE];
        for (int count; (count = text.read(buffer)) >= 0; ) {
          out.write(buffer, 0, count);
        }
      }
    }
  }

  /** Opens the text of a file with the usual decoder for its name. */
  static InputStream open(Path file) throws IOException {
    String name = file.toString();
    if (name.endsWith(".R")) {
      return new RePairText(file);
    }
    InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER_SIZE);
    if (name.endsWith(".zst")) {
      return new ZstdInputStream(in);
    } else if (name.endsWith(".gz")) {
      return new GZIPInputStream(in, BUFFER_SIZE);
    }
    return name.endsWith(".Z") ? new ZCompressorInputStream(in) : in;
  }
}

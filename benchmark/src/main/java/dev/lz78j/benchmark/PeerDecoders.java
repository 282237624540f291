package dev.lz78j.benchmark;

import com.github.luben.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;

/** The usual decoders of the formats, as peers and to check outputs. None is the product's. */
public final class PeerDecoders {
  private static final int BUFFER_SIZE = 1 << 16;

  private PeerDecoders() {}

  /** Decodes the first file into the second. */
  public static void main(String[] args) throws IOException {
    try (OutputStream out = Files.newOutputStream(Path.of(args[1]))) {
      Texts.copy(Path.of(args[0]), Long.MAX_VALUE, out);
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

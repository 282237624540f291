package dev.lz78j.spi.compress;

import static dev.lz78j.spi.Texts.concat;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import net.jpountz.lz4.LZ4BlockOutputStream;

/** One short text in many formats. */
final class Samples {
  static final String TEXT = "abracadabra".repeat(20);

  private Samples() {}

  /** Returns the text in the format that the provider knows by {@code name}. */
  static byte[] of(String name) throws IOException {
    byte[] text = TEXT.getBytes(US_ASCII);
    if (name.equals("zstd")) {
      // A frame of 220 bytes in one raw block: there is no writer without zstd-jni.
      return concat(HexFormat.of().parseHex("28b52ffd" + "20dc" + "e10600"), text);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out =
        name.equals("lz4-java")
            ? new LZ4BlockOutputStream(file)
            : new Lz78CompressorProvider().createCompressorOutputStream(name, file)) {
      out.write(text);
    }
    return file.toByteArray();
  }
}

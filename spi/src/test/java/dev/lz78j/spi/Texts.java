package dev.lz78j.spi;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lz78j.io.Lz78OutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Inputs for the tests of all plugins. */
public final class Texts {
  private Texts() {}

  /** Returns lines like those of a log, the same for the same count. */
  public static List<String> lines(int count) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(i -> i + " GET /item/" + random.nextInt(100_000) + " " + random.nextInt(600))
        .toList();
  }

  /** Returns those lines, each with its line feed. */
  public static byte[] log(int count) {
    return (String.join("\n", lines(count)) + "\n").getBytes(US_ASCII);
  }

  public static byte[] lz78(byte[] text) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new Lz78OutputStream(file)) {
      out.write(text);
    }
    return file.toByteArray();
  }

  public static byte[] gzip(byte[] text) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(file)) {
      out.write(text);
    }
    return file.toByteArray();
  }

  public static byte[] concat(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }
}

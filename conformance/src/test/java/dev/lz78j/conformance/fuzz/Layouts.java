package dev.lz78j.conformance.fuzz;

import static dev.lz78j.conformance.fuzz.Compressors.join;
import static dev.lz78j.conformance.fuzz.Compressors.number;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;

/** Seeds in the formats that put a few numbers around a raw block or stream. */
final class Layouts {
  private static final int LZMA_HEADER = 13;

  private Layouts() {}

  static List<byte[]> hadoopLz4(byte[] text) {
    return hadoop(text, Compressors.lz4Block(text).get(0));
  }

  static List<byte[]> hadoopSnappy(byte[] text) throws IOException {
    return hadoop(text, Compressors.snappyBlock(text).get(0));
  }

  static List<byte[]> sizedLz4(byte[] text) {
    return List.of(join(number(text.length, 4), Compressors.lz4Block(text).get(0)));
  }

  static List<byte[]> firefoxLz4(byte[] text) {
    return List.of(join("mozLz40\0".getBytes(ISO_8859_1), sizedLz4(text).get(0)));
  }

  static List<byte[]> snappyJava(byte[] text) throws IOException {
    byte[] header = join("\202SNAPPY\0".getBytes(ISO_8859_1), bigEndian(1), bigEndian(1));
    byte[] block = Compressors.snappyBlock(text).get(0);
    return List.of(join(header, bigEndian(block.length), block, header));
  }

  static List<byte[]> lzma(byte[] text) throws IOException {
    return List.of(lzma(text, -1), lzma(text, text.length));
  }

  static List<byte[]> lzip(byte[] text) throws IOException {
    byte[] alone = lzma(text, -1);
    byte[] start =
        join(
            "LZIP\1\14".getBytes(ISO_8859_1), Arrays.copyOfRange(alone, LZMA_HEADER, alone.length));
    CRC32 crc = new CRC32();
    crc.update(text);
    return List.of(
        join(
            start,
            number(crc.getValue(), 4),
            number(text.length, 8),
            number(start.length + 20, 8)));
  }

  private static byte[] lzma(byte[] text, long declared) throws IOException {
    LZMA2Options options = new LZMA2Options(0);
    options.setDictSize(1 << 12);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new LZMAOutputStream(file, options, declared)) {
      out.write(text);
    }
    return file.toByteArray();
  }

  private static List<byte[]> hadoop(byte[] text, byte[] block) {
    byte[] group = join(bigEndian(text.length), bigEndian(block.length), block);
    return text.length == 0
        ? List.of(group)
        : List.of(group, join(bigEndian(0), group, bigEndian(0)));
  }

  private static byte[] bigEndian(int value) {
    return number(Integer.reverseBytes(value), 4);
  }
}

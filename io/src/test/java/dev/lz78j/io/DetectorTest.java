package dev.lz78j.io;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A short signature against the ending of a format that has none. */
class DetectorTest {
  @TempDir Path folder;

  /** The symbols spell the signatures of gzip and .Z, and three headers of zlib. */
  @ParameterizedTest
  @ValueSource(ints = {0x8b1f, 0x9d1f, 0x0178, 0x9c78, 0x9908})
  void aSymbolThatSpellsASignatureIsStillASymbol(int symbol) throws IOException {
    ByteBuffer rules = ByteBuffer.allocate(4 + 8 * (symbol - 255)).order(LITTLE_ENDIAN).putInt(256);
    while (rules.hasRemaining()) {
      rules.putInt('a');
    }
    Files.write(folder.resolve("g.R"), rules.array());
    byte[] start = ByteBuffer.allocate(4).order(LITTLE_ENDIAN).putInt(symbol).array();
    assertHolds(Format.REPAIR, 2, Files.write(folder.resolve("g.C"), start));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10, 5000})
  void soundContentOverrulesTheEnding(int length) throws IOException {
    byte[] text = new byte[length];
    new Random(length).nextBytes(text);
    Path file = folder.resolve("a.deflate");
    write(text, new DeflaterOutputStream(Files.newOutputStream(file)));
    assertHolds(Format.ZLIB, length, file);
    write(text, new GZIPOutputStream(Files.newOutputStream(file)));
    assertHolds(Format.GZIP, length, file);
    write(text, new ZOutputStream(Files.newOutputStream(file)));
    assertHolds(Format.Z, length, file);
  }

  private static void write(byte[] text, OutputStream out) throws IOException {
    try (out) {
      out.write(text);
    }
  }

  private static void assertHolds(Format format, long length, Path file) throws IOException {
    Report report = Transcoder.stats(Source.of(file), Options.defaults());
    assertEquals(format, report.format());
    assertEquals(length, report.length());
  }
}

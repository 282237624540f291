package dev.lz78j.io;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.hex;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.io.format.BitBuffer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that could pass for whole, or for something else. */
class DoubtfulInputTest {
  private static final String LZ4_FRAME_OF_A = "04224d18 6040 82 01000080 61 00000000";

  private final List<String> warnings = new ArrayList<>();
  private final Options options = Options.defaults().withWarningListener(warnings::add);

  @TempDir Path folder;

  @Test
  void theReportHasTheWarningsWithoutAListener() throws IOException {
    byte[] file = join(Samples.gzip(ascii("text")), ascii("junk"));
    Report report =
        Transcoder.transcode(new ByteArrayInputStream(file), OutputStream.nullOutputStream());
    assertEquals(1, report.warnings().size());
    assertTrue(report.warnings().get(0).startsWith("ignored the bytes"));
  }

  @Test
  void bytesAfterNoTextAreDamage() throws IOException {
    assertRefused("other bytes", join(Samples.gzip(new byte[0]), ascii("junk")));
    assertRefused("other bytes", join(hex("502a4d18 00000000"), ascii("junk")));
  }

  @Test
  void lz4IsFoundBehindALongSkippableFrame() throws IOException {
    assertArrayEquals(
        ascii("a"),
        read(join(hex("502a4d18 00000200"), new byte[1 << 17], hex(LZ4_FRAME_OF_A)), options));
  }

  @Test
  void bgzfNeedsItsLastBlock() throws IOException {
    byte[] header = hex("1f8b0804 00000000 00ff 0600 4243 0200 1b00");
    byte[] gzip = Samples.gzip(ascii("text"));
    byte[] block = join(header, Arrays.copyOfRange(gzip, 10, gzip.length));
    read(join(block, header, hex("0300 00000000 00000000")), options);
    assertEquals(List.of(), warnings);
    assertArrayEquals(ascii("text"), read(block, options));
    assertTrue(warnings.get(0).contains("BGZF"));
    assertThrows(CorruptInputException.class, () -> read(block, options.withStrict(true)));
  }

  @Test
  void aLegacyFrameDoesNotEndAtADamagedSize() {
    assertRefused("impossible size", hex("02214c18 02000001 1061"));
    assertRefused("zeros", hex("02214c18 02000000 1061 00000000 1061"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "04224d18 6040 83 01000080 61 00000000",
        "04224d18 7040 ad 01000080 61 01020304 00000000"
      })
  void wrongChecksumsOfLz4PassOnlyUnverified(String frame) throws IOException {
    assertRefused("checksum", hex(frame));
    assertArrayEquals(ascii("a"), read(hex(frame), options.withVerify(false)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "04224d18 6040 82 05000000 00 0500 1061 00000000",
        "28b52ffd 0000 350000 00 01 fc 000080"
      })
  void anUndeclaredDictionaryIsNamed(String frame) {
    assertRefused("dictionary", hex(frame));
  }

  @ParameterizedTest
  @CsvSource({
    "a, 894c5a4f000d0a1a0a, lzop",
    "a.z, 1f1e0000, pack",
    "a.br, 0b00, brotli",
    "a, 504b0304, zip",
    "a, 377abcaf271c, 7z",
    "a, 526172211a0700, rar"
  })
  void aForeignFormatIsNamed(String name, String start, String format) throws IOException {
    Source file = Source.of(Files.write(folder.resolve(name), hex(start)));
    IOException refusal =
        assertThrows(UnrecognizedFormatException.class, () -> Transcoder.test(file, options));
    assertTrue(refusal.getMessage().contains(format));
    assertTrue(Transcoder.stats(file, options).warnings().get(0).contains(format));
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 10})
  void bothDialectsOfNineBitsAreReadOrRefused(int width) throws IOException {
    Random random = new Random(width);
    for (int length = 250; length < 400; length++) {
      byte[] text = new byte[length];
      random.nextBytes(text);
      // Each byte is its own code. The table is full after 256 of them.
      BitBuffer file = new BitBuffer();
      file.put(0x899d1f, 24);
      for (int i = 0; i < length; i++) {
        file.put(text[i] & 0xff, i < 256 ? 9 : width);
      }
      file.align();
      try {
        assertArrayEquals(text, read(Arrays.copyOf(file.array(), file.byteCount()), options));
      } catch (UnsupportedFeatureException e) {
        assertTrue(length < 256 + 32 && e.getMessage().contains("9 bits"));
      }
    }
  }

  @Test
  void zerosAfterAZFileAreAWarningAndZerosInItAreNot() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new ZOutputStream(file)) {
      out.write(join(sample(1000), new byte[5000]));
    }
    read(file.toByteArray(), options);
    assertEquals(List.of(), warnings);
    read(join(file.toByteArray(), new byte[512]), options);
    assertEquals(1, warnings.size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 -> 1 1 [ \n1 -> a b \t2\n5 symbols, 2 rules 99 total space\n",
        "0 -> 1 1 [ \n1 -> a b \t(2)\tab\n",
        "0 -> 1 1 [91] \n1 -> [97] [98] \n"
      })
  void sequitursOtherListingsAreRead(String listing) throws IOException {
    assertArrayEquals(ascii("abab["), read(ascii(listing), options.withFormat(Format.SEQUITUR)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 -> [256] \n", "0 -> [-1] \n", "0 -> [97 \n", "0 -> a \t2"})
  void badListingsAreRefused(String listing) {
    assertThrows(
        CorruptInputException.class,
        () -> read(ascii(listing), options.withFormat(Format.SEQUITUR)));
  }

  private void assertRefused(String cause, byte[] file) {
    String message =
        assertThrows(CorruptInputException.class, () -> read(file, options)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static byte[] read(byte[] file, Options options) throws IOException {
    try (InputStream text =
        Transcoder.openText(Source.of(new ByteArrayInputStream(file)), options)) {
      return text.readAllBytes();
    }
  }
}

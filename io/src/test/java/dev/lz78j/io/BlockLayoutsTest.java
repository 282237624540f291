package dev.lz78j.io;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.hex;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.ReaderProbe;
import dev.lz78j.io.format.lz4.FirefoxLz4Format;
import dev.lz78j.io.format.lz4.HadoopLz4Format;
import dev.lz78j.io.format.lz4.RawLz4Format;
import dev.lz78j.io.format.lz4.SizedLz4Format;
import dev.lz78j.io.format.snappy.HadoopSnappyFormat;
import dev.lz78j.io.format.snappy.RawSnappyFormat;
import dev.lz78j.io.format.snappy.SnappyJavaFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jpountz.lz4.LZ4CompressorWithLength;
import net.jpountz.lz4.LZ4Factory;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The layouts around raw LZ4 and Snappy blocks, and the choice among those that share an ending.
 */
class BlockLayoutsTest {
  private static final byte[] PROSE = ascii("to be or not to be, ".repeat(30));

  private interface Step {
    byte[] apply(byte[] text) throws IOException;
  }

  private record Layout(Format format, FormatReader reader, Step writer) {
    @Override
    public String toString() {
      return format.id();
    }
  }

  @TempDir Path folder;

  static Stream<Layout> layouts() {
    return Stream.of(
        new Layout(Format.LZ4_RAW, new RawLz4Format(), BlockLayoutsTest::lz4),
        new Layout(Format.SNAPPY_RAW, new RawSnappyFormat(), BlockLayoutsTest::snappy),
        new Layout(Format.LZ4_SIZED, new SizedLz4Format(), BlockLayoutsTest::sized),
        new Layout(
            Format.LZ4_FIREFOX,
            new FirefoxLz4Format(),
            text -> join(ascii("mozLz40\0"), sized(text))),
        new Layout(
            Format.LZ4_HADOOP,
            new HadoopLz4Format(),
            text -> join(number(text.length), chunks(text, BlockLayoutsTest::lz4))),
        new Layout(Format.SNAPPY_HADOOP, new HadoopSnappyFormat(), BlockLayoutsTest::hadoopSnappy),
        new Layout(Format.SNAPPY_JAVA, new SnappyJavaFormat(), BlockLayoutsTest::snappyJava));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void isFoundByItsEndingAndRead(Layout layout) throws IOException {
    byte[] noise = new byte[200_000];
    new Random(1).nextBytes(noise);
    for (byte[] text : List.of(new byte[0], sample(1), PROSE, sample(300_000), noise)) {
      byte[] data = layout.writer().apply(text);
      new ReaderProbe(layout.reader()).assertReads(text, data);
      Report report = Transcoder.stats(Source.of(file(layout, data)), Options.defaults());
      assertEquals(layout.format(), report.format());
      assertEquals(text.length, report.length());
    }
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void survivesBadInput(Layout layout) throws IOException {
    byte[] data = layout.writer().apply(PROSE);
    ReaderProbe probe = new ReaderProbe(layout.reader());
    probe.assertSurvivesDamage(data, 300);
    for (byte[] bad : List.of(Arrays.copyOf(data, data.length - 1), join(data, ascii("junk")))) {
      Source source = Source.of(file(layout, bad));
      assertThrows(CorruptInputException.class, () -> Transcoder.test(source, Options.defaults()));
    }
    Source whole = Source.of(file(layout, data));
    Options limited = Options.defaults().withMaxLength(PROSE.length - 1);
    assertThrows(LimitExceededException.class, () -> Transcoder.test(whole, limited));
  }

  @Test
  void everyCutIsNoticedWhereALengthIsDeclared() throws IOException {
    new ReaderProbe(new SizedLz4Format()).assertNoticesTruncation(sized(PROSE), 0);
    new ReaderProbe(new HadoopSnappyFormat()).assertNoticesTruncation(hadoopSnappy(PROSE), 0);
    new ReaderProbe(new SnappyJavaFormat()).assertNoticesTruncation(snappyJava(PROSE), 17);
  }

  @Test
  void hadoopGroupsMayBeEmpty() throws IOException {
    ReaderProbe probe = new ReaderProbe(new HadoopSnappyFormat());
    byte[] group = hadoopSnappy(PROSE);
    probe.assertReads(join(PROSE, PROSE), join(number(0), group, number(0), group, number(0)));
    probe.assertReads(new byte[0], hex("00000000 00000001 00"));
    probe.assertDoubtsZeros(PROSE, group);
    probe.assertCorrupt(
        "more than 599", join(number(599), chunks(PROSE, BlockLayoutsTest::snappy)));
  }

  @Test
  void snappyJavaMayRepeatItsHeader() throws IOException {
    ReaderProbe probe = new ReaderProbe(new SnappyJavaFormat());
    byte[] member = snappyJava(PROSE);
    probe.assertReads(join(PROSE, PROSE, PROSE), join(member, member, new byte[2], member));
    probe.assertDoubtsZeros(PROSE, member);
  }

  private Path file(Layout layout, byte[] data) throws IOException {
    String ending =
        layout.format() == Format.LZ4_RAW ? ".lz4" : layout.format().extensions().get(0);
    return Files.write(folder.resolve("a" + ending), data);
  }

  private static byte[] hadoopSnappy(byte[] text) throws IOException {
    return join(number(text.length), chunks(text, BlockLayoutsTest::snappy));
  }

  private static byte[] snappyJava(byte[] text) throws IOException {
    return join(hex("82534e4150505900 00000001 00000001"), chunks(text, BlockLayoutsTest::snappy));
  }

  private static byte[] chunks(byte[] text, Step codec) throws IOException {
    ByteArrayOutputStream chunks = new ByteArrayOutputStream();
    for (int from = 0; from < text.length; from += 140_000) {
      byte[] block =
          codec.apply(Arrays.copyOfRange(text, from, Math.min(text.length, from + 140_000)));
      chunks.write(join(number(block.length), block));
    }
    return chunks.toByteArray();
  }

  private static byte[] number(int value) {
    return ByteBuffer.allocate(Integer.BYTES).putInt(value).array();
  }

  private static byte[] lz4(byte[] text) {
    return LZ4Factory.safeInstance().fastCompressor().compress(text);
  }

  private static byte[] sized(byte[] text) {
    return new LZ4CompressorWithLength(LZ4Factory.safeInstance().fastCompressor()).compress(text);
  }

  private static byte[] snappy(byte[] text) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (OutputStream out = new SnappyCompressorOutputStream(data, text.length)) {
      out.write(text);
    }
    return data.toByteArray();
  }
}

package dev.lz78j.spi.compress;

import static dev.lz78j.spi.Texts.concat;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.Target;
import dev.lz78j.spi.Texts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.CompressorStreamProvider;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.apache.commons.compress.utils.InputStreamStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Lz78CompressorProviderTest {
  private static final byte[] TEXT = Texts.log(3000);

  private final CompressorStreamFactory factory = new CompressorStreamFactory();
  private final Lz78CompressorProvider provider = new Lz78CompressorProvider();

  @ParameterizedTest
  @ValueSource(strings = {"lz78", "LZ78", "Lz78", "slp", "sLP", "\u017flp", "z", "Z"})
  void factoryTakesAnySpelling(String name) throws IOException {
    assertArrayEquals(TEXT, read(factory, name, write(factory, name, TEXT), false));
  }

  @Test
  void transcodesInBothDirections() throws IOException {
    byte[] gzip = Texts.gzip(TEXT);
    byte[] pulled = read(factory, "LZ78-Transcode", gzip, false);
    assertArrayEquals(TEXT, read(factory, "lz78", pulled, false));
    assertArrayEquals(pulled, write(factory, "lz78-TRANSCODE", gzip));
    var aimedAtZ = new Lz78CompressorProvider(Options.defaults().withTarget(Target.Z));
    assertArrayEquals(pulled, write(aimedAtZ, "lz78-transcode", gzip));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lz78", "slp"})
  void readsOneMemberOrAll(String name) throws IOException {
    byte[] second = write(factory, name, Texts.log(5));
    byte[] file = concat(write(factory, name, TEXT), second);
    assertArrayEquals(concat(TEXT, Texts.log(5)), read(factory, name, file, true));

    InputStream source = new ByteArrayInputStream(file);
    assertArrayEquals(TEXT, factory.createCompressorInputStream(name, source).readAllBytes());
    assertArrayEquals(second, source.readAllBytes());
  }

  @Test
  void transcodesOneMemberOrAll() throws IOException {
    byte[] file = concat(Texts.gzip(TEXT), Texts.gzip(TEXT));
    byte[] one = read(factory, "lz78-transcode", file, false);
    byte[] all = read(factory, "lz78-transcode", file, true);
    assertArrayEquals(TEXT, read(factory, "lz78", one, true));
    assertArrayEquals(concat(TEXT, TEXT), read(factory, "lz78", all, true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lz78", "slp", "lz78-transcode"})
  void countsBothSides(String name) throws IOException {
    byte[] file = name.equals("lz78-transcode") ? Texts.gzip(TEXT) : write(factory, name, TEXT);
    try (InputStream in =
        factory.createCompressorInputStream(name, new ByteArrayInputStream(file))) {
      InputStreamStatistics statistics = assertInstanceOf(InputStreamStatistics.class, in);
      assertTrue(in.read() >= 0);
      assertEquals(1000, in.skip(1000));
      assertEquals(1001, statistics.getUncompressedCount());
      in.transferTo(OutputStream.nullOutputStream());
      assertEquals(-1, in.read());
      assertEquals(read(factory, name, file, false).length, statistics.getUncompressedCount());
      assertEquals(file.length, statistics.getCompressedCount());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lz78", "slp", "z", "gz", "bzip2", "xz", "lzma", "snappy-framed"})
  void detectsAndOpensItsOwnFormatsAndTheBuiltInOnes(String name) throws IOException {
    InputStream file = new ByteArrayInputStream(write(provider, name, TEXT));
    assertEquals(name, Lz78CompressorProvider.detect(file));
    assertArrayEquals(TEXT, provider.createCompressorInputStream(file).readAllBytes());
  }

  @Test
  void leavesReadingZToCommonsCompress() throws IOException {
    InputStream file = new ByteArrayInputStream(write(provider, "z", TEXT));
    assertInstanceOf(ZCompressorInputStream.class, provider.createCompressorInputStream(file));
    assertEquals(
        CompressorStreamFactory.class,
        factory.getCompressorInputStreamProviders().get("Z").getClass());
  }

  @Test
  void detectsAndOpensWhatTheFactoryDoesNotKnow() throws IOException {
    InputStream file = new ByteArrayInputStream(Samples.of("lz4-java"));
    assertEquals("lz4-java", Lz78CompressorProvider.detect(file));
    byte[] text = provider.createCompressorInputStream(file).readAllBytes();
    assertEquals(Samples.TEXT, new String(text, US_ASCII));
    assertArrayEquals(TEXT, read(provider, "GZIP", Texts.gzip(TEXT), true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lz4-framed", "zstd"})
  void looksBehindSkippableFrames(String name) throws IOException {
    byte[] skippable = {0x50, 0x2a, 0x4d, 0x18, 1, 0, 0, 0, 7};
    InputStream file = new ByteArrayInputStream(concat(skippable, Samples.of(name)));
    assertEquals(name, Lz78CompressorProvider.detect(file));
    byte[] text = provider.createCompressorInputStream(file).readAllBytes();
    assertEquals(Samples.TEXT, new String(text, US_ASCII));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "deflate", "xz", "lz4-framed", "lz4-block", "snappy-framed"})
  void prefersTheReadersOfTheFactory(String name) throws IOException {
    byte[] file = Samples.of(name);
    assertEquals(
        factory.createCompressorInputStream(name, new ByteArrayInputStream(file)).getClass(),
        provider.createCompressorInputStream(name, new ByteArrayInputStream(file)).getClass());
  }

  @Test
  void refusesWhatNobodyKnows() {
    InputStream text = new ByteArrayInputStream(TEXT);
    assertThrows(CompressorException.class, () -> Lz78CompressorProvider.detect(text));
    assertThrows(CompressorException.class, () -> read(provider, "lz79", TEXT, true));
    assertThrows(CompressorException.class, () -> write(provider, "lz79", TEXT));
    assertThrows(CompressorException.class, () -> read(provider, "slp", TEXT, true));
    assertThrows(IllegalArgumentException.class, () -> write(provider, null, TEXT));
    assertThrows(
        IllegalArgumentException.class, () -> provider.createCompressorInputStream("lz78", null));
  }

  @Test
  void reportsTruncation() throws IOException {
    byte[] file = Texts.lz78(TEXT);
    byte[] cut = Arrays.copyOf(file, file.length - 1);
    assertThrows(CorruptInputException.class, () -> read(factory, "lz78", cut, false));
  }

  @Test
  void appliesItsOptions() throws IOException {
    var limited = new Lz78CompressorProvider(Options.defaults().withMaxLength(TEXT.length - 1));
    assertThrows(LimitExceededException.class, () -> read(limited, "lz78", Texts.lz78(TEXT), true));

    var narrow = new Lz78CompressorProvider(Options.defaults().withCodeWidth(12));
    assertEquals(12, write(narrow, "z", TEXT)[2] & 0x1f);

    var small = new Lz78CompressorProvider(Options.defaults().withMemoryLimit(1 << 16));
    byte[] z = write(provider, "z", TEXT);
    Exception e = assertThrows(CompressorException.class, () -> read(small, "z", z, true));
    assertInstanceOf(MemoryLimitException.class, e.getCause());
  }

  @Test
  void finishLeavesTheSinkOpenAndCloseClosesItOnce() throws IOException {
    assumeFinishable();
    int[] closes = {0};
    ByteArrayOutputStream sink =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            closes[0]++;
          }
        };
    CompressorOutputStream<?> out = factory.createCompressorOutputStream("lz78", sink);
    out.write(TEXT[0]);
    out.write(TEXT, 1, TEXT.length - 1);
    out.finish();
    assertArrayEquals(Texts.lz78(TEXT), sink.toByteArray());
    assertEquals(0, closes[0]);
    assertFalse(out.isClosed());

    out.close();
    out.close();
    assertArrayEquals(Texts.lz78(TEXT), sink.toByteArray());
    assertEquals(1, closes[0]);
    assertTrue(out.isClosed());
    assertThrows(IOException.class, () -> out.write(0));
  }

  @Test
  void rawWriteBypassesTheEncoder() throws IOException {
    assumeFinishable();
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (CompressorOutputStream<?> out = factory.createCompressorOutputStream("lz78", sink)) {
      out.writeUsAscii("abc");
      out.finish();
      out.writeUsAsciiRaw("end");
    }
    byte[] member = Texts.lz78("abc".getBytes(US_ASCII));
    assertArrayEquals(concat(member, "end".getBytes(US_ASCII)), sink.toByteArray());
  }

  @Test
  void flushMakesTheTextReadable() throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    OutputStream out = factory.createCompressorOutputStream("lz78", sink);
    out.write(TEXT);
    out.flush();
    InputStream in =
        factory.createCompressorInputStream("lz78", new ByteArrayInputStream(sink.toByteArray()));
    assertArrayEquals(TEXT, in.readNBytes(TEXT.length));
  }

  private static void assumeFinishable() {
    assumeTrue(
        Arrays.stream(CompressorOutputStream.class.getMethods())
            .anyMatch(method -> method.getName().equals("finish")),
        "needs Commons Compress 1.28");
  }

  private static byte[] write(CompressorStreamProvider streams, String name, byte[] bytes)
      throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = streams.createCompressorOutputStream(name, file)) {
      // In pieces: given over 64 KiB at once, the Snappy streams of 1.21 lose the text.
      for (int start = 0; start < bytes.length; start += 1 << 14) {
        out.write(bytes, start, Math.min(1 << 14, bytes.length - start));
      }
    }
    return file.toByteArray();
  }

  private static byte[] read(
      CompressorStreamProvider streams, String name, byte[] file, boolean concatenated)
      throws IOException {
    try (InputStream in =
        streams.createCompressorInputStream(name, new ByteArrayInputStream(file), concatenated)) {
      return in.readAllBytes();
    }
  }
}

package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import dev.lz78j.codec.Engine;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import net.jpountz.lz4.LZ4BlockInputStream;
import net.jpountz.lz4.LZ4BlockOutputStream;
import net.jpountz.lz4.LZ4Compressor;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.lz4.LZ4FrameOutputStream.BLOCKSIZE;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.deflate.DeflateCompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateCompressorOutputStream;
import org.apache.commons.compress.compressors.deflate.DeflateParameters;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every format under every engine, against the peer's decoder and then the naive factorizer. */
class FormatsTest {
  private static final Random RANDOM = new Random(1);

  /** Longer than a block of any peer, with literals, short and long copies, and runs. */
  private static final byte[] MIXED =
      Texts.concat(
          Texts.prose(RANDOM, 30_000),
          new byte[40_000],
          Texts.noise(RANDOM, 256, 5_000),
          Texts.revisions(RANDOM, Texts.noise(RANDOM, 4, 3_000), 3, 70_000));

  private static final List<byte[]> TEXTS =
      List.of(new byte[0], Texts.ascii("a"), Texts.noise(RANDOM, 256, 700), MIXED);

  @TempDir Path folder;

  static Stream<Peer> peers() {
    return Stream.of(
            Stream.of(0, 1, 4, 6, 9).map(Peer::gzip),
            Stream.of(1, 9).map(FormatsTest::zlib),
            Stream.of(1, 9).map(FormatsTest::deflate),
            Stream.of(-5, 1, 3, 7, 13, 19).map(Peer::zstd),
            Stream.of(BLOCKSIZE.SIZE_64KB, BLOCKSIZE.SIZE_4MB).map(Peer::lz4),
            Stream.of(0, 3, 12).flatMap(FormatsTest::lz4Blocks),
            Stream.of(
                Peer.library(
                    "zstd-jni long",
                    Format.ZSTD,
                    out -> new ZstdOutputStream(out, 9).setLong(24),
                    ZstdInputStream::new),
                rawSnappy(),
                commons("gz", Format.GZIP),
                commons("deflate", Format.ZLIB),
                commons("snappy-framed", Format.SNAPPY),
                commons("xz", Format.XZ),
                commons("bzip2", Format.BZIP2)),
            commands(Format.GZIP, "gzip -1", "gzip -9"),
            commands(Format.LZ4, "lz4 -1", "lz4 -9 -B4 -BD -BX", "lz4 -q -l"),
            commands(Format.ZSTD, "zstd --fast=3", "zstd -3 --no-check", "zstd -17 --long=27"),
            commands(Format.XZ, "xz -0", "xz -6 --check=sha256"),
            commands(Format.LZMA, "lzma -0", "lzma -6"),
            commands(Format.LZIP, "lzip -0", "lzip -6 -b 100KiB"),
            commands(Format.BZIP2, "bzip2 -1", "bzip2 -9"),
            commands(Format.Z, "compress -f -b 12", "compress -f"))
        .flatMap(Function.identity());
  }

  /** Each with the distance from the end of its file to a byte of its text's checksum. */
  static Stream<Arguments> checksums() {
    return Stream.of(
        Arguments.of(Peer.gzip(6), 5),
        Arguments.of(zlib(6), 1),
        Arguments.of(Peer.zstd(3), 1),
        Arguments.of(Peer.lz4(BLOCKSIZE.SIZE_64KB), 1));
  }

  @ParameterizedTest
  @MethodSource("peers")
  void enginesAndThreadsAgreeWithThePeer(Peer peer) throws IOException {
    assertAgree(peer, TEXTS);
  }

  /** This writer is slow on long repeats, so it gets few of them. */
  @Test
  void lz4OfCommonsCompress() throws IOException {
    assertAgree(
        commons("lz4-framed", Format.LZ4), List.of(new byte[0], Arrays.copyOf(MIXED, 31_000)));
  }

  private void assertAgree(Peer peer, List<byte[]> texts) throws IOException {
    for (byte[] text : texts) {
      byte[] compressed = peer.encoder().apply(text);
      Sample sample = peer.sampleOf(compressed);
      byte[] expected = Agreement.assertLz78(sample);
      Agreement.assertZ(sample, 12);

      // Only a file is read ahead by a second thread.
      Path file = Files.write(folder.resolve("input"), compressed);
      Sample onDisk = new Sample(sample.name(), () -> Source.of(file), sample.options(), text);
      Options options = sample.options().withDictionaryLimit(Options.UNLIMITED).withThreads(2);
      for (Engine engine : Engine.values()) {
        Agreement.assertWrites(expected, onDisk, options.withEngine(engine));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("checksums")
  void wrongChecksumIsAnErrorOnEveryRoute(Peer peer, int fromEnd) throws IOException {
    byte[] bytes = peer.encoder().apply(MIXED);
    bytes[bytes.length - fromEnd] ^= 1;
    Source file = Source.of(Files.write(folder.resolve("damaged"), bytes));
    for (Engine engine : Engine.values()) {
      for (int threads = 1; threads <= 2; threads++) {
        Options options = Options.defaults().withEngine(engine).withThreads(threads);
        assertThrows(
            CorruptInputException.class,
            () -> Transcoder.transcode(file, OutputStream.nullOutputStream(), options));
        assertThrows(CorruptInputException.class, () -> Transcoder.readGrammar(file, options));
      }
    }
  }

  private static Stream<Peer> commands(Format format, String... lines) {
    return Stream.of(lines).map(line -> Peer.command(format, line));
  }

  private static Peer commons(String name, Format format) {
    CompressorStreamFactory factory = new CompressorStreamFactory();
    return Peer.library(
        "commons-compress " + name,
        format,
        out -> factory.createCompressorOutputStream(name, out),
        in -> factory.createCompressorInputStream(name, in));
  }

  private static Peer zlib(int level) {
    return Peer.library(
        "JDK zlib " + level,
        Format.ZLIB,
        out -> new DeflaterOutputStream(out, new Deflater(level)),
        InflaterInputStream::new);
  }

  private static Peer deflate(int level) {
    DeflateParameters bare = new DeflateParameters();
    bare.setWithZlibHeader(false);
    bare.setCompressionLevel(level);
    return Peer.library(
        "bare DEFLATE " + level,
        Format.DEFLATE,
        out -> new DeflateCompressorOutputStream(out, bare),
        in -> new DeflateCompressorInputStream(in, bare));
  }

  private static Stream<Peer> lz4Blocks(int level) {
    LZ4Factory factory = LZ4Factory.safeInstance();
    LZ4Compressor compressor =
        level == 0 ? factory.fastCompressor() : factory.highCompressor(level);
    Peer raw = Peer.library("", Format.LZ4_RAW, out -> out, BlockLZ4CompressorInputStream::new);
    return Stream.of(
        new Peer("LZ4 block " + level, Format.LZ4_RAW, compressor::compress, raw.decoder()),
        Peer.library(
            "LZ4Block stream " + level,
            Format.LZ4_JAVA,
            out -> new LZ4BlockOutputStream(out, 1 << 15, compressor),
            in -> LZ4BlockInputStream.newBuilder().build(in)));
  }

  /** Its writer must be told the length first. */
  private static Peer rawSnappy() {
    Function<Integer, Peer> forLength =
        length ->
            Peer.library(
                "",
                Format.SNAPPY_RAW,
                out -> new SnappyCompressorOutputStream(out, length),
                SnappyCompressorInputStream::new);
    return new Peer(
        "Snappy block",
        Format.SNAPPY_RAW,
        text -> forLength.apply(text.length).encoder().apply(text),
        forLength.apply(0).decoder());
  }
}

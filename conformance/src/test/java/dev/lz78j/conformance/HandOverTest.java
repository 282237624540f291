package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Report;
import dev.lz78j.io.Target;
import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jpountz.lz4.LZ4FrameOutputStream.BLOCKSIZE;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A text that repeats and then stops repeating, under limits that move the point of hand-over. */
class HandOverTest {
  private static final int DICTIONARY = 20_000;
  private static final int[] LIMITS_IN_KIB = {9_000, 13_000, 17_000, 22_000, 30_000};
  private static final byte[] TEXT = text();

  private static byte[] lz78;

  @BeforeAll
  static void agreeOnThePhrases() throws IOException {
    lz78 = Agreement.assertLz78(Peer.zstd(3).sample(TEXT), DICTIONARY);
  }

  static Stream<Peer> peers() {
    return Stream.of(
        Peer.gzip(6),
        Peer.lz4(BLOCKSIZE.SIZE_64KB),
        Peer.library(
            "zstd-jni",
            Format.ZSTD,
            out -> new ZstdOutputStream(out).setWindowLog(17).setChecksum(true),
            ZstdInputStream::new));
  }

  @ParameterizedTest
  @MethodSource("peers")
  void toLz78(Peer peer) throws IOException {
    Sample sample = peer.sample(TEXT);
    Options options = sample.options().withDictionaryLimit(DICTIONARY);
    Set<Long> kernels = kernelsAtHandOver(lz78, sample, options);
    assertTrue(kernels.size() >= 1, "handed over with kernels of " + kernels);
  }

  /**
   * With LZW's small table the planner prefers the scanner here, which starts on the recorded
   * tokens. {@link IndexEngineTest} forces the hand-over of LZW.
   */
  @ParameterizedTest
  @MethodSource("peers")
  void toZ(Peer peer) throws IOException {
    Sample sample = peer.sample(TEXT);
    kernelsAtHandOver(Agreement.streamedZ(TEXT, 16), sample, sample.options().withTarget(Target.Z));
  }

  @ParameterizedTest
  @MethodSource("peers")
  void autoNeedsHardlyMoreMemoryThanTheScanner(Peer peer) throws IOException {
    Sample sample = peer.sample(TEXT);
    Options options = sample.options().withDictionaryLimit(DICTIONARY);
    for (long limit = 2 << 20; limit < 9 << 20; limit += limit / 5) {
      Agreement.assertWrites(lz78, sample, options.withMemoryLimit(limit));
    }
  }

  @Test
  void checksumCoversBothSidesOfTheHandOver() throws IOException {
    Peer peer = Peer.lz4(BLOCKSIZE.SIZE_64KB);
    byte[] file = peer.encoder().apply(TEXT);
    file[file.length - 1] ^= 1;
    Sample damaged = Sample.ofBytes("damaged", Format.LZ4, file, TEXT);
    Options options = damaged.options().withDictionaryLimit(DICTIONARY).withMemoryLimit(13 << 20);
    OutputStream nowhere = OutputStream.nullOutputStream();
    assertTrue(
        handedOver(Transcoder.transcode(damaged.open(), nowhere, options.withVerify(false))));
    assertThrows(
        CorruptInputException.class, () -> Transcoder.transcode(damaged.open(), nowhere, options));
  }

  /** Asserts the same bytes under every limit, and tells apart the hand-overs that happened. */
  private static Set<Long> kernelsAtHandOver(byte[] expected, Sample sample, Options base)
      throws IOException {
    Set<Long> kernels = new HashSet<>();
    for (int i = 0; i < LIMITS_IN_KIB.length; i++) {
      Options options = base.withMemoryLimit(1024L * LIMITS_IN_KIB[i]).withThreads(1 + i % 2);
      Report report = Agreement.assertWrites(expected, sample, options);
      if (handedOver(report)) {
        kernels.add(report.kernelSize());
      }
    }
    return kernels;
  }

  private static boolean handedOver(Report report) {
    return report.kernelSize() > 0;
  }

  private static byte[] text() {
    Random random = new Random(1);
    return Texts.concat(
        Texts.revisions(random, Texts.noise(random, 4, 37), 0, 8 << 20),
        Texts.noise(random, 256, 600_000));
  }
}

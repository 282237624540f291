package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.io.Format;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Our {@code .Z} beside that of ncompress, gzip and commons-compress, at every width. */
class UnixCompressTest {
  private static final Random RANDOM = new Random(1);

  /** Each fills the widest table. The last one changes its character, so tables get cleared. */
  private static final List<byte[]> TEXTS =
      List.of(
          Texts.prose(RANDOM, 500_000),
          Texts.noise(RANDOM, 256, 150_000),
          Texts.concat(
              Texts.prose(RANDOM, 400_000),
              Texts.noise(RANDOM, 256, 40_000),
              new byte[50_000],
              Texts.noise(RANDOM, 4, 100_000)));

  static IntStream widths() {
    return IntStream.rangeClosed(10, 16);
  }

  @ParameterizedTest
  @MethodSource("widths")
  void enginesAndTheStreamWriteTheSameBytes(int width) throws IOException {
    for (byte[] text : TEXTS) {
      byte[] file = Agreement.assertZ(Peer.zstd(3).sample(text), width);
      assertArrayEquals(text, Agreement.decode(file));
    }
  }

  @ParameterizedTest
  @MethodSource("widths")
  void gzipReadsOurs(int width) throws IOException {
    Peer gzip = Peer.command(Format.Z, "gzip");
    for (byte[] text : TEXTS) {
      assertArrayEquals(text, gzip.decoder().apply(Agreement.streamedZ(text, width)));
    }
  }

  @ParameterizedTest
  @MethodSource("widths")
  void ncompressReadsOursAndWeReadItsAndTheSizesMatch(int width) throws IOException {
    Peer ncompress = Peer.command(Format.Z, "compress -f -b " + width);
    for (byte[] text : TEXTS) {
      byte[] ours = Agreement.streamedZ(text, width);
      byte[] theirs = ncompress.encoder().apply(text);
      assertArrayEquals(text, ncompress.decoder().apply(ours));
      assertArrayEquals(text, Agreement.decode(theirs));
      assertTrue(ours.length <= 1.02 * theirs.length, ours.length + " against " + theirs.length);
    }
  }
}

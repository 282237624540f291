package dev.lz78j.io.format.lz4;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.hex;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.io.format.ReaderProbe;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jpountz.lz4.LZ4Factory;
import org.junit.jupiter.api.Test;

class RawLz4FormatTest {
  private final ReaderProbe probe = new ReaderProbe(new RawLz4Format());

  @Test
  void readsWhatLz4JavaWrites() throws IOException {
    for (int length : new int[] {0, 1, 15, 270, 400_000}) {
      probe.assertReads(sample(length), compress(sample(length)));
    }
  }

  @Test
  void cutsLongLiteralsAndMatchesIntoPieces() throws IOException {
    byte[] noise = new byte[500_000];
    new Random(1).nextBytes(noise);
    byte[] text = join(noise, new byte[2_000_000]);
    probe.assertReads(text, compress(text));
    assertTrue(probe.longestPiece(compress(text)) <= 200_000);
  }

  @Test
  void survivesBadInput() throws IOException {
    for (String cut : List.of("", "20 61", "f0 ff", "10 61 01", "10 61 0100", "1f 61 0100 ff")) {
      probe.assertCorrupt("truncated", hex(cut));
    }
    probe.assertCorrupt("distance 0", hex("10 61 0000 00"));
    probe.assertCorrupt("before the start", hex("10 61 0200 00"));
    probe.assertSurvivesDamage(compress(ascii("to be or not to be, ".repeat(30))), 300);
  }

  private static byte[] compress(byte[] text) {
    return LZ4Factory.safeInstance().fastCompressor().compress(text);
  }
}

package dev.lz78j.io.format.snappy;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.hex;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.io.Options;
import dev.lz78j.io.format.ReaderProbe;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorOutputStream;
import org.junit.jupiter.api.Test;

class RawSnappyFormatTest {
  private final ReaderProbe probe = new ReaderProbe(new RawSnappyFormat());

  @Test
  void readsWhatCommonsCompressWrites() throws IOException {
    for (int length : new int[] {0, 1, 61, 1000, 300_000}) {
      probe.assertReads(sample(length), compress(sample(length)));
    }
    probe.assertRefusesTrailingBytes(compress(sample(100)));
  }

  @Test
  void readsEveryKindOfElement() throws IOException {
    probe.assertReads(
        ascii("abcde" + "dede" + "d" + "ab"),
        hex("0c 00 61 f000 62 f40000 63 f8000000 64 fc00000000 65 01 02 02 0200 07 0a000000"));
  }

  @Test
  void copiesReachOverTheWholeTextAndPiecesStayShort() throws IOException {
    byte[] literal = sample(1 << 20);
    byte[] data = join(hex("848040 f8 ffff0f"), literal, hex("0f 00001000"));
    probe.assertReads(join(literal, Arrays.copyOf(literal, 4)), data);
    assertTrue(probe.longestPiece(data) <= 200_000);
  }

  @Test
  void aDeclaredLengthCostsNoMemory() {
    new ReaderProbe(new RawSnappyFormat(), Options.defaults().withMemoryLimit(100_000))
        .assertCorrupt("truncated", hex("ffffffff0f fc feffffff 61"));
  }

  @Test
  void survivesBadInput() throws IOException {
    probe.assertCorrupt("five bytes", hex("808080808000"));
    probe.assertCorrupt("more than 4294967295", hex("8080808010"));
    probe.assertCorrupt("longer than", hex("01 fc ffffffff"));
    probe.assertCorrupt("longer than", hex("04 00 61 01 01"));
    probe.assertCorrupt("distance 0", hex("05 00 61 01 00"));
    probe.assertCorrupt("before the start", hex("05 00 61 0f ffffffff"));
    byte[] data = compress(ascii("to be or not to be, ".repeat(30)));
    probe.assertNoticesTruncation(data, 0);
    probe.assertSurvivesDamage(data, 300);
  }

  private static byte[] compress(byte[] text) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (OutputStream out = new SnappyCompressorOutputStream(data, text.length)) {
      out.write(text);
    }
    return data.toByteArray();
  }
}

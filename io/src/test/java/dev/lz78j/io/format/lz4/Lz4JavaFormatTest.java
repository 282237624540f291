package dev.lz78j.io.format.lz4;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.hex;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.lz78j.io.format.ReaderProbe;
import dev.lz78j.io.format.TokenReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import net.jpountz.lz4.LZ4BlockOutputStream;
import org.junit.jupiter.api.Test;

class Lz4JavaFormatTest {
  private final ReaderProbe probe = new ReaderProbe(new Lz4JavaFormat());

  @Test
  void readsWhatLz4JavaWrites() throws IOException {
    for (int blockSize : new int[] {64, 1025, 1 << 16}) {
      for (int length : new int[] {0, 1, 64, 150_000}) {
        probe.assertReads(sample(length), compress(sample(length), blockSize));
      }
    }
    probe.assertReadsWhatFollows(sample(300), compress(sample(300), 64));
  }

  @Test
  void verifiesABlockThatIsSentInPiecesByTwoRoutes() throws IOException {
    byte[] data = compress(sample(700_000), 1 << 19);
    assertEquals(TokenReader.PIECE_LENGTH, probe.longestPiece(data));
    probe.assertHandsOver(sample(700_000), data, 7);
  }

  @Test
  void aTextThatBeginsWithTheMagicDoesNotMatch() throws IOException {
    assertFalse(probe.matches(ascii("LZ4Block is a stream format.")));
  }

  @Test
  void refusesBadHeaders() {
    probe.assertCorrupt("unknown method", block("30 01000000 01000000 00000000 61"));
    probe.assertCorrupt("for its level", block("10 01040000 01040000 00000000"));
    probe.assertCorrupt("cannot hold", block("10 01000000 02000000 00000000 61"));
    probe.assertCorrupt("cannot hold", block("20 01000000 00000000 00000000 00"));
    probe.assertCorrupt("less than 33554432", block("2f 02000000 00000002 00000000 1061"));
    probe.assertCorrupt("more than 1", block("20 03000000 01000000 00000000 206162"));
    probe.assertCorrupt("end mark", block("10 00000000 00000000 01000000"));
    probe.assertCorrupt(
        "xxHash32",
        join(block("10 01000000 01000000 00000000 61"), block("10 00000000 00000000 00000000")));
  }

  @Test
  void survivesBadInput() throws IOException {
    byte[] data = compress(join(sample(70), new byte[100]), 64);
    probe.assertNoticesTruncation(data, 8);
    probe.assertSurvivesDamage(data, 500);
  }

  private static byte[] block(String digits) {
    return join(ascii("LZ4Block"), hex(digits));
  }

  private static byte[] compress(byte[] text, int blockSize) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (OutputStream out = new LZ4BlockOutputStream(data, blockSize)) {
      out.write(text);
    }
    return data.toByteArray();
  }
}

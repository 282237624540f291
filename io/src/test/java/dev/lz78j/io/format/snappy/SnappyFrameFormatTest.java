package dev.lz78j.io.format.snappy;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.hex;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;

import dev.lz78j.io.Options;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.ReaderProbe;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.compress.compressors.snappy.FramedSnappyCompressorOutputStream;
import org.junit.jupiter.api.Test;

class SnappyFrameFormatTest {
  private static final byte[] IDENTIFIER = hex("ff060000 734e61507059");
  private static final byte[] TEXT = ascii("1234");
  private static final String CRC = "4dd7608c";
  private static final byte[] STORED = hex("01080000" + CRC + "31323334");

  private final ReaderProbe probe = new ReaderProbe(new SnappyFrameFormat());

  @Test
  void readsWhatCommonsCompressWrites() throws IOException {
    for (int length : new int[] {0, 1, 65_536, 200_000}) {
      probe.assertReads(sample(length), compress(sample(length)));
    }
    probe.assertDoubtsZeros(sample(100), compress(sample(100)));
  }

  @Test
  void readsTheCorpus() throws Exception {
    probe.assertReadsCorpus(".sz");
  }

  @Test
  void passesOverChunksWithoutText() throws IOException {
    byte[] skippable = hex("fe020000 0001 80000000 fd010000 07");
    byte[] empty = hex("01040000 d8ea82a2 00050000 d8ea82a2 00");
    byte[] large = join(hex("90000002"), sample(0x20000));
    probe.assertReads(
        join(TEXT, TEXT), join(IDENTIFIER, skippable, STORED, IDENTIFIER, empty, large, STORED));
  }

  @Test
  void aRepeatedIdentifierDoesNotEndTheMember() throws IOException {
    new ReaderProbe(new SnappyFrameFormat(), Options.defaults().withConcatenated(false))
        .assertReads(join(TEXT, TEXT), join(IDENTIFIER, STORED, IDENTIFIER, STORED));
  }

  @Test
  void refusesBadChunks() {
    for (String chunk : List.of("02000000", "7f010000 00", "7fffff00 00")) {
      probe.assertRefuses(UnsupportedFeatureException.class, "reserved chunk", after(chunk));
    }
    probe.assertCorrupt("truncated", after("80ffff00 00"));
    probe.assertCorrupt("identifier", after("ff060000 734e61507058"));
    probe.assertCorrupt("impossible size", after("01030000 000000"));
    probe.assertCorrupt("impossible size", after("01050001"));
    probe.assertCorrupt("more than 65536", after("00070000" + CRC + "818004"));
    probe.assertCorrupt("CRC-32C", after("01080000" + CRC + "31323335"));
    probe.assertCorrupt("ends before its text", after("00090000" + CRC + "04 0c 31323334"));
    probe.assertCorrupt("does not end with", after("000b0000" + CRC + "04 0c 31323334 00"));
    probe.assertCorrupt("before the start", after("00070000" + CRC + "04 01 04"));
  }

  @Test
  void survivesBadInput() throws IOException {
    byte[] data = compress(ascii("to be or not to be, ".repeat(30)));

    probe.assertNoticesTruncation(data, IDENTIFIER.length + 1);
    probe.assertPassesOnFailures(data);
    probe.assertSurvivesDamage(data, 500);
  }

  private static byte[] after(String chunk) {
    return join(IDENTIFIER, STORED, hex(chunk));
  }

  private static byte[] compress(byte[] text) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (OutputStream out = new FramedSnappyCompressorOutputStream(data)) {
      out.write(text);
    }
    return data.toByteArray();
  }
}

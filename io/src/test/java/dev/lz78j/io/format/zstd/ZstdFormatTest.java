package dev.lz78j.io.format.zstd;

import static dev.lz78j.io.format.ReaderProbe.ALL;
import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.hex;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdException;
import com.github.luben.zstd.ZstdOutputStream;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.ReaderProbe;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ZstdFormatTest {
  private static final String MAGIC = "28b52ffd";

  /** A header with a window of 1 KiB, and nothing else. */
  private static final String FRAME = MAGIC + "0000";

  private static final byte[] SKIPPABLE = hex("5a2a4d18 03000000 010203");
  private static final byte[] TEXT = ascii("abracadabra, abracadabra");

  private final ZstdFormat format = new ZstdFormat();
  private final ReaderProbe probe = new ReaderProbe(format);
  private final Random random = new Random(8878);

  @Test
  void readsManyLevelsAndSizes() throws IOException {
    for (int level : new int[] {-5, 1, 3, 7, 13, 19}) {
      for (int length : new int[] {0, 1, 40, 255, 256, 1500, 20_000, 65_792, 300_000}) {
        byte[] text = sample(random, length);
        probe.assertReads(text, compress(text, level));
      }
    }
  }

  @Test
  void carriesTablesAndOffsetsFromBlockToBlock() throws IOException {
    for (int round = 0; round < 40; round++) {
      byte[] text = sample(random, 30_000);
      byte[] data = inSmallBlocks(text, 1 + round % 19, 1 << (6 + round % 7));
      assertArrayEquals(text, probe.decode(data, random.nextInt(30)));
    }
  }

  @Test
  void readsRawAndRunLengthBlocksAndLiterals() throws IOException {
    probe.assertReads(ascii("abcccc"), hex(FRAME + "100000 6162 020000 78 230000 63"));
    probe.assertReads(ascii("ab"), hex(FRAME + "250000 10 6162 00"));
    probe.assertReads(ascii("aaaaa"), hex(FRAME + "1d0000 29 61 00"));
    probe.assertReads(ascii("a".repeat(33)), hex(FRAME + "2d0000 1d0200 61 00"));
  }

  @Test
  void readsEveryEncodingOfTheNumberOfSequences() throws IOException {
    probe.assertReads(ascii("ab"), hex(FRAME + "2d0000 10 6162 8000"));
    assertCorrupt("goes on", FRAME + "350000 10 6162 8000 00");
    // 0x7f01 literals, each followed by three bytes from the latest offset, in no bits at all.
    byte[] many = hex(MAGIC + "0038 650000 1df007 61 ff0100 54 010000 01");
    probe.assertReads(ascii("a".repeat(4 * 0x7f01)), many);
  }

  @Test
  void forgetsTheFrameBefore() throws IOException {
    byte[] before = compress(sample(random, 5000), 3);
    assertCorrupt("repeats a table", before, FRAME + "2d0000 0861 01 fc 01");
    assertCorrupt("repeats a Huffman", before, FRAME + "2d0000 134000 03 00");
    assertCorrupt("before the start", before, FRAME + "3d0000 00 01 54 000000 01");
  }

  @Test
  void refusesARepeatOffsetOfZero() {
    assertCorrupt("distance 0", FRAME + "080000 61 3d0000 00 01 54 000100 03");
  }

  @Test
  void passesOverSkippableFrames() throws IOException {
    byte[] frame = compress(TEXT, 3);
    byte[] data = join(SKIPPABLE, SKIPPABLE, frame, SKIPPABLE, frame, SKIPPABLE);
    probe.assertReads(join(TEXT, TEXT), data);
    probe.assertReads(new byte[0], SKIPPABLE);
    new ReaderProbe(format, Options.defaults().withConcatenated(false)).assertReads(TEXT, data);
    assertCorrupt("truncated", frame, "502a4d18 ffffffff 00");
  }

  @Test
  void leavesSkippableFramesToLz4IfItsFrameFollows() throws IOException {
    byte[] lz4 = hex("04224d18");
    assertTrue(probe.matches(SKIPPABLE));
    assertTrue(probe.matches(join(SKIPPABLE, hex(FRAME))));
    assertFalse(probe.matches(join(SKIPPABLE, SKIPPABLE, lz4)));
    assertFalse(probe.matches(join(SKIPPABLE, hex("02214c18"))));
    assertTrue(probe.matches(join(hex("502a4d18 00000100"), new byte[1 << 16], lz4)));
    assertFalse(probe.matches(TEXT));
    assertFalse(probe.matches(new byte[0]));
  }

  @Test
  void ignoresTrailingZerosAndWarnsOfOtherBytes() throws IOException {
    probe.assertHandlesTrailingBytes(TEXT, compress(TEXT, 1));
  }

  @Test
  void paysOnlyForTheWindowThatIsFilled() throws IOException {
    Input in = probe.input(ReaderProbe.trickle(hex(MAGIC + "00a8 2b0000 61")));
    assertArrayEquals(ascii("aaaaa"), probe.decode(in, 0));
    assertTrue(in.memory().used() < 100_000);
  }

  @Test
  void checksWhatTheFrameDeclares() throws IOException {
    probe.assertReads(ascii("aaaaa"), hex(MAGIC + "e3 00000000 0500000000000000 2b0000 61"));
    assertCorrupt("6 bytes", MAGIC + "2006 2b0000 61");
    assertCorrupt("4 bytes", MAGIC + "8000 04000000 2a0000 61");
    assertCorrupt("18446744073709551615", MAGIC + "e0 ffffffffffffffff 2b0000 61");
    assertCorrupt("allows 1024", FRAME + "0b2000 61");
    assertCorrupt("reserved", MAGIC + "0800 010000");
    assertCorrupt("reserved", FRAME + "070000");
    byte[] data = compress(TEXT, 3);
    data[data.length - 1]++;
    probe.assertCorrupt("checksum", data);
  }

  @Test
  void namesWhatItDoesNotRead() throws IOException {
    assertUnsupported("dictionary 258", MAGIC + "0200 0201 010000");
    assertUnsupported("version 0.7", "27b52ffd 0000");
    assertUnsupported("version 0.1", "fd2fb51e 0000");
    assertUnsupported("window of 2^32", MAGIC + "00b0 010000");
  }

  @Test
  void refusesEveryTruncation() {
    probe.assertNoticesTruncation(compress(sample(random, 600), 3), 4);
  }

  /** libzstd's fast paths skip some checks, so only one direction holds for every input. */
  @Test
  void acceptsADamagedFrameOnlyAsLibzstdReadsIt() throws IOException {
    ReaderProbe strict = new ReaderProbe(format, Options.defaults().withStrict(true));
    int accepted = 0;
    for (int round = 0; round < 60; round++) {
      byte[] sound = inSmallBlocks(sample(random, 1500), 1 + round % 19, 1500);
      for (int i = 0; i < 100; i++) {
        byte[] data = ReaderProbe.damage(random, sound, 6);
        try {
          assertArrayEquals(Zstd.decompress(data, 1 << 18), strict.decode(data, ALL));
          accepted++;
        } catch (ZstdException | CorruptInputException e) {
          assertThrows(CorruptInputException.class, () -> strict.decode(data, 0));
        }
      }
    }
    assertTrue(accepted > 1000, accepted + " accepted");
  }

  private void assertCorrupt(String words, String digits) {
    assertCorrupt(words, new byte[0], digits);
  }

  private void assertCorrupt(String words, byte[] before, String digits) {
    probe.assertCorrupt(words, join(before, hex(digits)));
  }

  private void assertUnsupported(String words, String digits) throws IOException {
    assertTrue(probe.matches(hex(digits)));
    probe.assertRefuses(UnsupportedFeatureException.class, words, hex(digits));
  }

  private static byte[] compress(byte[] text, int level) {
    try (ZstdCompressCtx context = new ZstdCompressCtx()) {
      return context.setLevel(level).setChecksum(true).compress(text);
    }
  }

  private byte[] inSmallBlocks(byte[] text, int level, int maxBlock) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (ZstdOutputStream out = new ZstdOutputStream(data, level)) {
      out.setWindowLog(17).setHashLog(12).setChainLog(12);
      for (int done = 0; done < text.length; ) {
        int count = Math.min(text.length - done, 1 + random.nextInt(maxBlock));
        out.write(text, done, count);
        out.flush();
        done += count;
      }
    }
    return data.toByteArray();
  }
}

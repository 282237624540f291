package dev.lz78j.io.format.lz4;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.hex;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Target;
import dev.lz78j.io.Transcoder;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.ReaderProbe;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.z.ZFormat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.lz4.LZ4FrameOutputStream;
import net.jpountz.xxhash.XXHashFactory;
import org.junit.jupiter.api.Test;

class Lz4FrameFormatTest {
  private static final int DEPENDENT = 0x40;
  private static final int INDEPENDENT = 0x60;
  private static final byte[] END = new byte[4];
  private static final byte[] LEGACY = hex("02214c18");
  private static final byte[] ABCD = hex("04000080 61626364");

  /** A block that begins with a copy of the four bytes before it, and ends in "x". */
  private static final byte[] REPEAT = hex("05000000 00 0400 10 78");

  private final Lz4FrameFormat format = new Lz4FrameFormat();
  private final ReaderProbe probe = new ReaderProbe(format);

  @Test
  void readsWhatLz4JavaWrites() throws IOException {
    for (int length : new int[] {0, 1, 12, 13, 1000, 65_536, 200_000}) {
      probe.assertReads(sample(length), frame(sample(length)));
    }
  }

  @Test
  void readsTheCorpus() throws Exception {
    probe.assertReadsCorpus(".lz4");
  }

  @Test
  void onlyDependentBlocksReachEarlierOnesOfTheirFrame() throws IOException {
    probe.assertReads(ascii("abcdabcdx"), join(header(DEPENDENT), ABCD, REPEAT, END));
    probe.assertCorrupt("distance 4", join(header(INDEPENDENT), ABCD, REPEAT, END));
    probe.assertCorrupt(
        "distance 4", join(header(DEPENDENT), ABCD, END, header(DEPENDENT), REPEAT, END));
  }

  @Test
  void emptyBlocksDoNotEndTheFrame() throws IOException {
    probe.assertReads(
        ascii("abcd"), join(header(INDEPENDENT), hex("00000080 01000000 00"), ABCD, END));
  }

  @Test
  void readsMatchesCloserToTheEndThanWritersPutThem() throws IOException {
    probe.assertReads(
        ascii("aaaaa"), join(header(INDEPENDENT), hex("05000000 10 61 0100 00"), END));
  }

  @Test
  void refusesBadBlocks() {
    byte[] header = header(INDEPENDENT);
    probe.assertCorrupt(
        "distance 0", join(header, hex("0d000000 10 61 0000 80 6162636465666768"), END));
    probe.assertCorrupt("last literals", join(header, hex("04000000 10 61 0100"), END));
    probe.assertCorrupt("last literals", join(header, hex("02000000 20 61"), END));
    probe.assertCorrupt("exceeds", join(header, hex("01000180")));
    probe.assertCorrupt("more than 65536", join(header, sized(new byte[65_537]), END));
  }

  @Test
  void verifiesChecksumsAndLength() throws IOException {
    byte[] frame = frame(ascii("abcd"));
    probe.assertCorrupt("frame descriptor", flip(frame, 6));
    probe.assertCorrupt("checksum of a block", flip(frame, 19));
    probe.assertCorrupt("xxHash32", flip(frame, frame.length - 1));
    new ReaderProbe(format, Options.defaults().withVerify(false))
        .assertReads(ascii("abcd"), flip(frame, frame.length - 1));
    for (String length : List.of("0300000000000000", "0500000000000000", "ffffffffffffffff")) {
      probe.assertCorrupt("declared length", join(header(hex("6840" + length)), ABCD, END));
    }
  }

  @Test
  void namesWhatItDoesNotSupport() {
    Class<UnsupportedFeatureException> kind = UnsupportedFeatureException.class;
    probe.assertRefuses(kind, "dictionary 7", header(hex("6140 07000000")));
    probe.assertRefuses(kind, "version 2", header(hex("a040")));
    probe.assertRefuses(kind, "reserved bit", header(hex("6240")));
    probe.assertRefuses(kind, "reserved bit", header(hex("6041")));
    probe.assertRefuses(kind, "block size code 3", header(hex("6030")));
  }

  @Test
  void readsAllKindsOfFrameInAnyMix() throws IOException {
    byte[] text = sample(300);
    byte[] legacy = join(LEGACY, sized(text));
    probe.assertReads(
        join(text, text, text, text, text),
        join(
            skippable(3),
            legacy,
            legacy,
            frame(text),
            legacy,
            skippable(100_000),
            LEGACY,
            frame(text),
            skippable(0)));
    probe.assertReadsWhatFollows(text, frame(text));
    probe.assertReads(join(text, text), join(legacy, legacy));
    probe.assertDoubtsZeros(text, legacy);
    new ReaderProbe(format, Options.defaults().withConcatenated(false))
        .assertReads(text, join(skippable(1), frame(text), frame(text)));
  }

  @Test
  void legacyFramesEndWhereNoBlockCanFollow() throws IOException {
    byte[] full = new byte[8 << 20];
    byte[] start = join(LEGACY, sized(full));
    probe.assertReads(join(full, ascii("a")), join(start, sized(ascii("a"))));
    probe.assertCorrupt("truncated", join(start, hex("02")));
    probe.assertCorrupt("impossible size", join(start, ascii("junk")));
    // The length of the text, as in a kernel image, and another number.
    probe.assertReads(ascii("a"), join(LEGACY, sized(ascii("a")), hex("01000000")));
    probe.assertCorrupt("other bytes", join(LEGACY, sized(ascii("a")), hex("07000000")));
  }

  @Test
  void leadingSkippableFramesLeaveTheChoiceToWhatFollows() throws IOException {
    byte[] zstd = join(skippable(4), hex("28b52ffd"));
    int farthest = Input.MAX_LOOKAHEAD - 12;
    probe.assertReads(ascii("a"), join(skippable(farthest), frame(ascii("a"))));
    assertFalse(probe.matches(join(skippable(farthest), skippable(0))));
    byte[] far = join(skippable(farthest + 1), frame(ascii("a")));
    assertFalse(probe.matches(zstd));
    assertFalse(probe.matches(far));
    assertFalse(probe.matches(hex("502a4d18 ffffffff")));
    ReaderProbe forced = new ReaderProbe(format, Options.defaults().withFormat(Format.PLAIN));
    forced.assertReads(ascii("a"), far);
    forced.assertReads(new byte[0], skippable(4));
    forced.assertCorrupt("other bytes", zstd);
  }

  @Test
  void sendsLongBlocksInPiecesBetweenWhichTheRouteCanChange() throws IOException {
    byte[] text = join(sample(300_000), new byte[300_000], sample(200));
    byte[] stored = join(number(text.length | 1 << 31), text);
    for (byte[] block : List.of(sized(text), stored)) {
      byte[] frame = join(header(hex("6070")), block, ABCD, END);
      assertEquals(TokenReader.PIECE_LENGTH, probe.longestPiece(frame));
      probe.assertHandsOver(join(text, ascii("abcd")), frame, 7);
    }
    probe.assertHandsOver(text, join(LEGACY, sized(text)), 6);
  }

  @Test
  void transcodesALongBlockInLittleMoreMemoryThanItsSize() throws IOException {
    byte[] text = new byte[4_000_000];
    Random random = new Random(1);
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) random.nextInt(2);
    }
    byte[] frame = join(header(hex("6070")), sized(text), END);
    Options options = Options.defaults().withTarget(Target.Z).withMemoryLimit(8 << 20);
    ByteArrayOutputStream z = new ByteArrayOutputStream();
    Transcoder.transcode(Source.of(new ByteArrayInputStream(frame)), z, options);
    new ReaderProbe(new ZFormat()).assertReads(text, z.toByteArray());
  }

  @Test
  void aDeclaredSizeCostsNoMemory() throws IOException {
    ReaderProbe frugal = new ReaderProbe(format, Options.defaults().withMemoryLimit(100_000));
    frugal.assertReads(sample(500), join(header(hex("6070")), sized(sample(500)), END));
    frugal.assertCorrupt("truncated", join(header(hex("6070")), hex("00004000 00")));
  }

  @Test
  void survivesBadInput() throws IOException {
    probe.assertNoticesTruncation(frame(sample(100)), 4);
    probe.assertPassesOnFailures(frame(sample(100)));
    probe.assertSurvivesDamage(frame(sample(100)), 300);
    // Many short matches, and no checksum to notice the damage.
    byte[] words = ascii(new BigInteger(300, new Random(1)).toString(2));
    probe.assertSurvivesDamage(join(header(INDEPENDENT), sized(words), END), 1000);
  }

  private static byte[] frame(byte[] text) throws IOException {
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    try (OutputStream out =
        new LZ4FrameOutputStream(
            frame,
            LZ4FrameOutputStream.BLOCKSIZE.SIZE_64KB,
            text.length,
            LZ4Factory.safeInstance().fastCompressor(),
            XXHashFactory.safeInstance().hash32(),
            LZ4FrameOutputStream.FLG.Bits.BLOCK_INDEPENDENCE,
            LZ4FrameOutputStream.FLG.Bits.BLOCK_CHECKSUM,
            LZ4FrameOutputStream.FLG.Bits.CONTENT_SIZE,
            LZ4FrameOutputStream.FLG.Bits.CONTENT_CHECKSUM)) {
      out.write(text);
    }
    return frame.toByteArray();
  }

  private static byte[] header(int flags) {
    return header(new byte[] {(byte) flags, 0x40});
  }

  private static byte[] header(byte[] descriptor) {
    int hash = XXHashFactory.safeInstance().hash32().hash(descriptor, 0, descriptor.length, 0);
    return join(hex("04224d18"), descriptor, new byte[] {(byte) (hash >> 8)});
  }

  private static byte[] sized(byte[] text) {
    byte[] block = LZ4Factory.safeInstance().fastCompressor().compress(text);
    return join(number(block.length), block);
  }

  private static byte[] skippable(int size) {
    return join(number(0x184d2a50 + size % 16), number(size), sample(size));
  }

  private static byte[] number(int value) {
    return ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(value).array();
  }

  private static byte[] flip(byte[] data, int at) {
    byte[] damaged = data.clone();
    damaged[at] ^= 0x10;
    return damaged;
  }
}

package dev.lz78j.io.format.xz;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.hex;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.ReaderProbe;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;
import org.tukaani.xz.XZ;

class LzmaContainersTest {
  private static final byte[] TEXT = sample(300);

  private final ReaderProbe alone = new ReaderProbe(new LzmaFormat());
  private final ReaderProbe lzip = new ReaderProbe(new LzipFormat());

  @Test
  void lzmaEndsByItsLengthOrItsMark() throws IOException {
    for (byte[] data : List.of(lzma(TEXT, -1), lzma(TEXT, TEXT.length))) {
      alone.assertReads(TEXT, data);
      alone.assertRefusesTrailingBytes(data);
      alone.assertSurvivesDamage(data, 100);
      alone.assertNoticesTruncation(data, 0);
      alone.assertPassesOnFailures(data);
    }
    alone.assertReads(new byte[0], lzma(new byte[0], 0));
  }

  @Test
  void lzmaWithBothNeedsXzForJava110() throws IOException {
    byte[] both = lzma(TEXT, -1);
    ByteBuffer.wrap(both).order(ByteOrder.LITTLE_ENDIAN).putLong(5, TEXT.length);
    if (List.of("1.8", "1.9").contains(XZ.class.getPackage().getImplementationVersion())) {
      alone.assertRefuses(UnsupportedFeatureException.class, "XZ for Java 1.10", both);
    } else {
      alone.assertReads(TEXT, both);
      alone.assertRefusesTrailingBytes(both);
      alone.assertSurvivesDamage(both, 100);
    }
  }

  @Test
  void zipEntryMayHaveAnEndMark() throws IOException {
    for (byte[] text : List.of(TEXT, new byte[0], sample(100_000))) {
      for (byte[] data : List.of(lzma(text, -1), lzma(text, text.length))) {
        byte[] entry =
            join(
                hex("0914 0500"),
                Arrays.copyOf(data, 5),
                Arrays.copyOfRange(data, 13, data.length));
        ReaderProbe zip = new ReaderProbe(new ZipLzmaFormat(text.length));
        zip.assertReads(text, entry);
        zip.assertCorrupt("truncated", Arrays.copyOf(entry, entry.length / 2));
      }
    }
  }

  @Test
  void lzipMemberMayFollowOneThatFilledTheDictionary() throws IOException {
    byte[] full = ascii("~".repeat(1 << 16));
    lzip.assertReads(
        join(full, TEXT, full, TEXT), join(lzip(full), lzip(TEXT), lzip(full), lzip(TEXT)));
  }

  @Test
  void lzipHasMembersAndChecks() throws IOException {
    byte[] member = lzip(TEXT);
    lzip.assertReadsWhatFollows(TEXT, member);
    lzip.assertNoticesTruncation(member, 4);
    lzip.assertPassesOnFailures(member);
    lzip.assertSurvivesDamage(member, 200);
    Map.of(20, "CRC-32", 16, "length of the text", 8, "size of the member")
        .forEach(
            (fromEnd, cause) -> {
              byte[] damaged = member.clone();
              damaged[member.length - fromEnd] ^= 1;
              lzip.assertCorrupt(cause, damaged);
            });
    assertFalse(lzip.matches(ascii("LZIP is a format")));
  }

  @Test
  void theDictionaryKeepsToTheMemoryLimit() throws IOException {
    Options tight = Options.defaults().withMemoryLimit(30_000);
    new ReaderProbe(new LzmaFormat(), tight)
        .assertRefuses(LimitExceededException.class, "dictionary", lzma(TEXT, -1));
    new ReaderProbe(new LzipFormat(), tight)
        .assertRefuses(LimitExceededException.class, "dictionary", lzip(TEXT));
  }

  private static byte[] lzma(byte[] text, long declared) throws IOException {
    LZMA2Options options = new LZMA2Options(0);
    options.setDictSize(1 << 16);
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (OutputStream out = new LZMAOutputStream(data, options, declared)) {
      out.write(text);
    }
    return data.toByteArray();
  }

  private static byte[] lzip(byte[] text) throws IOException {
    byte[] alone = lzma(text, -1);
    CRC32 crc = new CRC32();
    crc.update(text);
    ByteBuffer member = ByteBuffer.allocate(alone.length + 13).order(ByteOrder.LITTLE_ENDIAN);
    member.put(ascii("LZIP\1\20")).put(alone, 13, alone.length - 13);
    return member
        .putInt((int) crc.getValue())
        .putLong(text.length)
        .putLong(member.capacity())
        .array();
  }
}

package dev.lz78j.io.format.xz;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.ReaderProbe;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;

class LzmaContainersTest {
  private static final byte[] TEXT = sample(300);

  private final ReaderProbe alone = new ReaderProbe(new LzmaFormat());
  private final ReaderProbe lzip = new ReaderProbe(new LzipFormat());

  @Test
  void lzmaEndsByItsLengthItsMarkOrBoth() throws IOException {
    byte[] both = lzma(TEXT, -1);
    ByteBuffer.wrap(both).order(ByteOrder.LITTLE_ENDIAN).putLong(5, TEXT.length);
    for (byte[] data : List.of(lzma(TEXT, -1), lzma(TEXT, TEXT.length), both)) {
      alone.assertReads(TEXT, data);
      alone.assertRefusesTrailingBytes(data);
      alone.assertSurvivesDamage(data, 100);
    }
    alone.assertNoticesTruncation(lzma(TEXT, -1), 0);
    alone.assertReads(new byte[0], lzma(new byte[0], 0));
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

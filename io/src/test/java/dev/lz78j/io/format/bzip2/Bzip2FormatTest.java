package dev.lz78j.io.format.bzip2;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.ReaderProbe;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;

class Bzip2FormatTest {
  private final ReaderProbe probe = new ReaderProbe(new Bzip2Format());

  @Test
  void readsWhatCommonsCompressWrites() throws IOException {
    for (int length : new int[] {0, 1, 150_000}) {
      probe.assertReads(sample(length), compress(sample(length), 1));
    }
  }

  @Test
  void findsTheEndOfAMemberAtAnyBit() throws IOException {
    for (int length = 1; length <= 16; length++) {
      probe.assertReadsWhatFollows(sample(length), compress(sample(length), 1));
    }
  }

  @Test
  void aTextThatBeginsWithTheMagicDoesNotMatch() throws IOException {
    for (String text : List.of("BZh9", "BZh9 is how it begins", "BZh01AY&SY")) {
      assertFalse(probe.matches(ascii(text)));
    }
    probe.assertCorrupt("block header", join(compress(ascii("a"), 1), ascii("BZh9 is damaged")));
  }

  @Test
  void theDecoderComesFromTheBudget() throws IOException {
    ReaderProbe tight =
        new ReaderProbe(new Bzip2Format(), Options.defaults().withMemoryLimit(1 << 20));
    byte[] small = compress(ascii("a"), 1);
    tight.assertReads(ascii("aaa"), join(small, small, small));
    tight.assertRefuses(LimitExceededException.class, "bzip2", compress(ascii("a"), 9));
  }

  @Test
  void survivesBadInput() throws IOException {
    byte[] data = compress(ascii("to be or not to be, ".repeat(30)), 1);
    probe.assertNoticesTruncation(data, 10);
    probe.assertPassesOnFailures(data);
    probe.assertSurvivesDamage(data, 500);
    data[10]++;
    probe.assertCorrupt("CRC", data);
  }

  private static byte[] compress(byte[] text, int level) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(data, level)) {
      out.write(text);
    }
    return data.toByteArray();
  }
}

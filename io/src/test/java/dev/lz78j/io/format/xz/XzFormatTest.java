package dev.lz78j.io.format.xz;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.hex;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.ReaderProbe;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class XzFormatTest {
  private static final int DICTIONARY = 1 << 16;

  private final XzFormat format = new XzFormat();
  private final ReaderProbe probe = new ReaderProbe(format);

  @Test
  void readsWhatXzForJavaWrites() throws IOException {
    for (int length : new int[] {0, 1, 200_000}) {
      probe.assertReads(sample(length), compress(sample(length), DICTIONARY));
    }
    probe.assertReadsWhatFollows(sample(100), compress(sample(100), DICTIONARY));
  }

  @Test
  void readsTheCorpus() throws Exception {
    probe.assertReadsCorpus(".xz");
  }

  @Test
  void zerosMayStandBetweenStreams() throws IOException {
    byte[] stream = compress(ascii("a"), DICTIONARY);
    probe.assertReads(ascii("aa"), join(stream, new byte[8], stream));
    probe.assertReads(ascii("aa"), join(stream, new byte[7], stream));
  }

  @Test
  void theDictionaryComesFromTheBudgetAndGoesBack() throws IOException {
    byte[] small = compress(ascii("a"), 1 << 19);
    byte[] large = compress(ascii("b"), 1 << 20);
    ReaderProbe tight = new ReaderProbe(format, Options.defaults().withMemoryLimit(1_300_000));
    tight.assertReads(ascii("abab"), join(small, large, small, large));
    tight.assertRefuses(LimitExceededException.class, "dictionary", compress(ascii("c"), 1 << 21));

    Input in = probe.input(new ByteArrayInputStream(large));
    TextSource text = ((Content.Bytes) format.open(in)).text();
    assertEquals(1, text.skip(1));
    assertTrue(in.memory().used() >= 1 << 20);
    assertEquals(0, text.skip(1));
    assertEquals(0, in.memory().used());
  }

  @Test
  void verifiesTheChecksumUnlessToldNotTo() throws IOException {
    // So short a text is stored as it is, behind the stream, block and chunk headers.
    byte[] data = compress(ascii("a"), DICTIONARY);
    data[12 + 12 + 3] = 'b';
    probe.assertCorrupt("CRC64", data);
    new ReaderProbe(format, Options.defaults().withVerify(false)).assertReads(ascii("b"), data);
  }

  @Test
  void anUnknownCheckIsUnsupported() {
    probe.assertRefuses(
        UnsupportedFeatureException.class, "Check ID 2", hex("fd377a585a00 0002 d373d7af"));
  }

  @Test
  void survivesBadInput() throws IOException {
    byte[] data = compress(ascii("to be or not to be, ".repeat(30)), DICTIONARY);
    probe.assertNoticesTruncation(data, 6);
    probe.assertPassesOnFailures(data);
    probe.assertSurvivesDamage(data, 300);
  }

  private static byte[] compress(byte[] text, int dictionary) throws IOException {
    LZMA2Options options = new LZMA2Options(0);
    options.setDictSize(dictionary);
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (OutputStream out = new XZOutputStream(data, options)) {
      out.write(text);
    }
    return data.toByteArray();
  }
}

package dev.lz78j.io.format.deflate;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.hex;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.deflate.Deflating.gzip;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.ReaderProbe;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class GzipFormatTest {
  private static final byte[] TEXT = ascii("abracadabra, abracadabra");

  private final GzipFormat format = new GzipFormat();
  private final ReaderProbe probe = new ReaderProbe(format);

  @Test
  void readsEveryCombinationOfHeaderFields() throws IOException {
    for (int flags = 0; flags < 32; flags++) {
      probe.assertReads(TEXT, withFlags(flags));
    }
  }

  @Test
  void readsMembersInTurn() throws IOException {
    byte[] data = join(gzip(TEXT), gzip(new byte[0]), withFlags(31));
    probe.assertHandsOver(join(TEXT, TEXT), data, 10);
    new ReaderProbe(format, Options.defaults().withConcatenated(false)).assertReads(TEXT, data);
  }

  @Test
  void refusesACopyFromTheMemberBefore() throws IOException {
    byte[] copyFirst = hex("1f8b 0800 00000000 0003 030200 00000000 03000000");
    probe.assertCorrupt("back", join(gzip(TEXT), copyFirst));
  }

  @Test
  void ignoresTrailingZerosAndWarnsOfOtherBytes() throws IOException {
    probe.assertHandlesTrailingBytes(TEXT, gzip(TEXT));
  }

  @Test
  void verifiesBothChecksumsAndTheLength() throws IOException {
    byte[] data = withFlags(31);
    ReaderProbe trusting = new ReaderProbe(format, Options.defaults().withVerify(false));
    probe.assertCorrupt("header", flip(data, 4));
    trusting.assertReads(TEXT, flip(data, 4));
    probe.assertCorrupt("CRC-32", flip(data, data.length - 5));
    trusting.assertReads(TEXT, flip(data, data.length - 5));
    probe.assertCorrupt("length", flip(data, data.length - 1));
  }

  @Test
  void comparesTheLengthModuloFourGibibytes() throws IOException {
    ReaderProbe trusting = new ReaderProbe(format, Options.defaults().withVerify(false));
    byte[] trailer = hex("00000000 05000080");
    Input in = trusting.input(ReaderProbe.trickle(join(trailer, trailer)));
    TokenSink sink = new TokenSink(in);
    format.readTrailer(in, sink, 0x3_8000_0005L);
    assertThrows(CorruptInputException.class, () -> format.readTrailer(in, sink, 0x3_0000_0005L));
  }

  @Test
  void namesWhatItDoesNotRead() throws IOException {
    probe.assertRefuses(UnsupportedFeatureException.class, "method 9", flip(gzip(TEXT), 2));
    probe.assertRefuses(UnsupportedFeatureException.class, "flags 0x20", withFlags(32));
  }

  @Test
  void refusesEveryTruncation() throws IOException {
    probe.assertNoticesTruncation(withFlags(31), 2);
  }

  private static byte[] withFlags(int flags) throws IOException {
    byte[] header =
        join(
            new byte[] {0x1f, (byte) 0x8b, 8, (byte) flags, 1, 2, 3, 4, 0, 3},
            (flags & 4) == 0 ? new byte[0] : join(hex("0401 4142 0001"), new byte[256]),
            ascii((flags & 8) == 0 ? "" : "name\0"),
            ascii((flags & 16) == 0 ? "" : "comment\0"));
    CRC32 crc = new CRC32();
    crc.update(header);
    byte[] sum = {(byte) crc.getValue(), (byte) (crc.getValue() >> 8)};
    byte[] plain = gzip(TEXT);
    return join(header, Arrays.copyOf(sum, flags & 2), Arrays.copyOfRange(plain, 10, plain.length));
  }

  private static byte[] flip(byte[] data, int index) {
    byte[] damaged = data.clone();
    damaged[index] ^= 1;
    return damaged;
  }
}

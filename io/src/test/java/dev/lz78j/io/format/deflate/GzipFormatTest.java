package dev.lz78j.io.format.deflate;

import static dev.lz78j.io.format.deflate.Deflating.gzip;
import static dev.lz78j.io.format.deflate.Routes.ascii;
import static dev.lz78j.io.format.deflate.Routes.concat;
import static dev.lz78j.io.format.deflate.Routes.hex;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class GzipFormatTest {
  private static final byte[] TEXT = ascii("abracadabra, abracadabra");

  private final GzipFormat format = new GzipFormat();
  private final Routes routes = new Routes(format);

  @Test
  void readsEveryCombinationOfHeaderFields() throws IOException {
    for (int flags = 0; flags < 32; flags++) {
      routes.assertText(TEXT, withFlags(flags));
    }
  }

  @Test
  void readsMembersInTurn() throws IOException {
    byte[] data = concat(gzip(TEXT), gzip(new byte[0]), withFlags(31));
    for (int pieces = 0; pieces < 10; pieces++) {
      assertArrayEquals(concat(TEXT, TEXT), routes.decode(data, pieces));
    }
    new Routes(format, Options.defaults().withConcatenated(false)).assertText(TEXT, data);
  }

  @Test
  void refusesACopyFromTheMemberBefore() throws IOException {
    byte[] copyFirst = hex("1f8b 0800 00000000 0003 030200 00000000 03000000");
    routes.assertFails(CorruptInputException.class, "back", concat(gzip(TEXT), copyFirst));
  }

  @Test
  void ignoresTrailingZerosAndWarnsOfOtherBytes() throws IOException {
    List<String> warnings = new ArrayList<>();
    Routes lenient = new Routes(format, Options.defaults().withWarningListener(warnings::add));
    lenient.assertText(TEXT, concat(gzip(TEXT), new byte[2000]));
    assertEquals(List.of(), warnings);
    byte[] data = concat(gzip(TEXT), ascii("garbage"));
    assertArrayEquals(TEXT, lenient.decode(data, 0));
    assertEquals(1, warnings.size());
    new Routes(format, Options.defaults().withStrict(true))
        .assertFails(CorruptInputException.class, "follow", data);
  }

  @Test
  void verifiesBothChecksumsAndTheLength() throws IOException {
    byte[] data = withFlags(31);
    Routes trusting = new Routes(format, Options.defaults().withVerify(false));
    routes.assertFails(CorruptInputException.class, "header", flip(data, 4));
    trusting.assertText(TEXT, flip(data, 4));
    routes.assertFails(CorruptInputException.class, "CRC-32", flip(data, data.length - 5));
    trusting.assertText(TEXT, flip(data, data.length - 5));
    routes.assertFails(CorruptInputException.class, "length", flip(data, data.length - 1));
  }

  @Test
  void comparesTheLengthModuloFourGibibytes() throws IOException {
    Routes trusting = new Routes(format, Options.defaults().withVerify(false));
    byte[] trailer = hex("00000000 05000080");
    Input in = trusting.input(Routes.trickle(concat(trailer, trailer)));
    TokenSink sink = new TokenSink(in);
    format.readTrailer(in, sink, 0x3_8000_0005L);
    assertThrows(CorruptInputException.class, () -> format.readTrailer(in, sink, 0x3_0000_0005L));
  }

  @Test
  void namesWhatItDoesNotRead() throws IOException {
    routes.assertFails(UnsupportedFeatureException.class, "method 9", flip(gzip(TEXT), 2));
    routes.assertFails(UnsupportedFeatureException.class, "flags 0x20", withFlags(32));
  }

  @Test
  void refusesEveryTruncation() throws IOException {
    byte[] data = withFlags(31);
    for (int length = 2; length < data.length; length++) {
      routes.assertFails(CorruptInputException.class, "truncated", Arrays.copyOf(data, length));
    }
  }

  private static byte[] withFlags(int flags) throws IOException {
    byte[] header =
        concat(
            new byte[] {0x1f, (byte) 0x8b, 8, (byte) flags, 1, 2, 3, 4, 0, 3},
            (flags & 4) == 0 ? new byte[0] : concat(hex("0401 4142 0001"), new byte[256]),
            ascii((flags & 8) == 0 ? "" : "name\0"),
            ascii((flags & 16) == 0 ? "" : "comment\0"));
    CRC32 crc = new CRC32();
    crc.update(header);
    byte[] sum = {(byte) crc.getValue(), (byte) (crc.getValue() >> 8)};
    byte[] plain = gzip(TEXT);
    return concat(
        header, Arrays.copyOf(sum, flags & 2), Arrays.copyOfRange(plain, 10, plain.length));
  }

  private static byte[] flip(byte[] data, int index) {
    byte[] damaged = data.clone();
    damaged[index] ^= 1;
    return damaged;
  }
}

package dev.lz78j.io.format.slp;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.hex;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static dev.lz78j.io.format.rules.GrammarProbe.assertFails;
import static dev.lz78j.io.format.rules.GrammarProbe.numbers;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Slp;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.rules.GrammarProbe;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class SlpFormatTest {
  private static final String PAPER = "aababaababaab";

  private final GrammarProbe probe = new GrammarProbe(new SlpFormat());
  private final GrammarProbe lenient = probe.with(options -> options.withStrict(false));
  private final byte[] fixture;

  SlpFormatTest() throws IOException {
    try (InputStream stream = getClass().getResourceAsStream("/fixtures/v1/paper.slp")) {
      fixture = stream.readAllBytes();
    }
  }

  private static byte[] write(Slp grammar) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SlpWriter.write(grammar, out);
    return out.toByteArray();
  }

  /** Returns a member with a correct checksum, whatever else it says. */
  private static byte[] member(long rules, long length, long treeBytes, String tree) {
    byte[] body =
        join(hex("89534c501a01"), numbers(32, rules), numbers(64, length, treeBytes), hex(tree));
    CRC32 crc = new CRC32();
    crc.update(body);
    return join(body, numbers(32, crc.getValue()));
  }

  @Test
  void readsAndWritesVersion1() throws IOException {
    assertEquals(PAPER, probe.text(fixture));
    assertArrayEquals(fixture, write(probe.grammar(fixture)));
    assertArrayEquals(member(0, 0, 0, ""), write(Slp.builder().build(Slp.EMPTY)));
  }

  @Test
  void readsWhatItWrites() throws IOException {
    for (int length : new int[] {0, 1, 2, 3, 257, 258, 259, 5000, 100_000}) {
      byte[] text = sample(length);
      Slp.Builder builder = Slp.builder();
      int half = builder.sequence(IntStream.range(0, length).map(i -> text[i] & 0xff).toArray());
      String expected = new String(text, ISO_8859_1);
      assertEquals(expected, probe.text(write(builder.build(half))));
      assertEquals(expected + expected, probe.text(write(builder.build(builder.pair(half, half)))));
    }
  }

  @Test
  void depthNeedsNoRecursionAndARuleTakesOneSymbol() throws IOException {
    Slp.Builder builder = Slp.builder();
    int symbol = 'a';
    for (int i = 0; i < 1_000_000; i++) {
      symbol = i % 2 == 0 ? builder.pair('b', symbol) : builder.pair(symbol, 'c');
    }
    byte[] data = write(builder.build(symbol));
    assertTrue(data.length <= 1_000_000 * (20 + 2) / 8);
    assertEquals(1_000_000, probe.grammar(data).height());
  }

  @Test
  void noticesEveryTruncation() {
    byte[] data = join(fixture, fixture);
    for (int length = 0; length < data.length; length++) {
      if (length != fixture.length) {
        lenient.assertCorrupt("truncated", Arrays.copyOf(data, length));
      }
    }
  }

  @Test
  void noticesEveryFlippedBit() {
    byte[] data = join(fixture, member(0, 0, 0, ""), member(0, 1, 2, "c200"), fixture);
    for (int bit = 0; bit < 8 * data.length; bit++) {
      byte[] damaged = data.clone();
      damaged[bit / 8] ^= (byte) (1 << (bit % 8));
      IOException refusal = assertThrows(IOException.class, () -> lenient.text(damaged));
      boolean isVersion = bit >= 40 && data[bit / 8 - 5] == (byte) 0x89;
      assertEquals(
          isVersion ? UnsupportedFeatureException.class : CorruptInputException.class,
          refusal.getClass());
    }
  }

  @Test
  void refusesALaterVersionByName() {
    fixture[5] = 2;
    assertFails(UnsupportedFeatureException.class, "version 2", () -> probe.text(fixture));
  }

  @Test
  void trustsNoHeader() throws IOException {
    GrammarProbe small = probe.with(options -> options.withMemoryLimit(1000));
    assertEquals("a", small.text(member(0, 1, 2, "c200")));
    small.assertCorrupt("truncated", member(-1, -1, Long.MAX_VALUE, "c200"));
    small.assertCorrupt("past 2^63", member(0, 1, -1, "c200"));
    small.assertCorrupt("longer than the header says", member(-1, 1, 2, "c200"));
    small.assertCorrupt("derive 1 bytes", member(0, 2, 2, "c200"));
    small.assertCorrupt("does not end where", member(0, 1, 3, "c20000"));
    small.assertCorrupt("does not end where", member(0, 1, 2, "c280"));
    small.assertCorrupt("does not end where", member(1, 3, 4, "00000000"));
    small.assertCorrupt("fewer than two", member(1, 1, 2, "c202"));
    small.assertCorrupt("symbol 511", member(2, 3, 4, "0000f43f"));
  }

  @Test
  void readsWhatFollowsAMember() throws IOException {
    byte[] three = join(fixture, member(0, 0, 0, ""), member(0, 1, 2, "c200"), fixture);
    assertEquals(PAPER + "a" + PAPER, probe.text(three));
    assertEquals(PAPER, probe.with(options -> options.withConcatenated(false)).text(three));
    GrammarProbe limited = probe.with(options -> options.withMaxLength(26));
    assertFails(LimitExceededException.class, "26 bytes", () -> limited.text(three));
    assertEquals(PAPER, probe.text(join(fixture, new byte[7])));
    probe.assertCorrupt("other bytes follow", join(fixture, ascii("\n")));
    assertEquals(PAPER, lenient.text(join(fixture, ascii("junk, not a member"))));
  }
}

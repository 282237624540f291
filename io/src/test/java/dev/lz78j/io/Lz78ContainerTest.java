package dev.lz78j.io;

import static dev.lz78j.io.Samples.bytes;
import static dev.lz78j.io.Samples.concat;
import static dev.lz78j.io.Samples.noise;
import static dev.lz78j.io.Samples.prose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Slp;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Lz78ContainerTest {
  private static final Options OPTIONS = Options.defaults();
  private static final byte[] PAPER = bytes("aababaababaab");

  private interface Route {
    void check(byte[] file, byte[] text) throws IOException;
  }

  private static final List<Route> ROUTES =
      List.of(
          (file, text) ->
              assertArrayEquals(
                  text, new Lz78InputStream(new ByteArrayInputStream(file)).readAllBytes()),
          (file, text) ->
              assertEquals(text.length, Transcoder.test(Samples.sourceOf(file), OPTIONS)),
          (file, text) -> {
            Slp grammar =
                Transcoder.readGrammar(Samples.sourceOf(file), OPTIONS.withFormat(Format.LZ78));
            assertArrayEquals(text, grammar.extract(0, (int) grammar.length()));
          });

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, Options.UNLIMITED})
  void everyCutAndEveryFlippedBitIsAnError(int limit) throws IOException {
    Options options = OPTIONS.withDictionaryLimit(limit);
    for (int piece : new int[] {4, PAPER.length}) {
      byte[] member = Samples.lz78(PAPER, options, piece);
      byte[] file = concat(member, member);
      byte[] text = concat(PAPER, PAPER);
      for (Route route : ROUTES) {
        route.check(file, text);
        route.check(member, PAPER);
        for (int length = 0; length < file.length; length++) {
          byte[] cut = Arrays.copyOf(file, length);
          if (length != member.length) {
            assertThrows(IOException.class, () -> route.check(cut, text), "cut at " + length);
          }
        }
        for (int bit = 0; bit < 8 * file.length; bit++) {
          byte[] damaged = file.clone();
          damaged[bit / 8] ^= (byte) (1 << bit % 8);
          assertThrows(IOException.class, () -> route.check(damaged, text), "bit " + bit);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 40, Options.UNLIMITED})
  void afterAFlushAReaderNeedsNoMoreBytes(int limit) throws IOException {
    byte[] text = concat(prose(2000), new byte[500]);
    ByteArrayOutputStream pipe = new ByteArrayOutputStream();
    InputStream neverBlocking =
        new InputStream() {
          private int position;

          @Override
          public int read() {
            throw new AssertionError("reads a single byte");
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            int count = Math.min(length, pipe.size() - position);
            assertTrue(count > 0, "the reader would block");
            System.arraycopy(pipe.toByteArray(), position, target, offset, count);
            position += count;
            return count;
          }
        };
    Random random = new Random(limit);
    try (OutputStream out = new Lz78OutputStream(pipe, OPTIONS.withDictionaryLimit(limit));
        InputStream in = new Lz78InputStream(neverBlocking)) {
      for (int at = 0; at < text.length; ) {
        int length = Math.min(1 + random.nextInt(9), text.length - at);
        byte[] piece = Arrays.copyOfRange(text, at, at + length);
        out.write(piece);
        out.flush();
        assertArrayEquals(piece, in.readNBytes(length));
        at += length;
      }
    }
    byte[] unflushed = Samples.lz78(text, OPTIONS.withDictionaryLimit(limit), text.length);
    assertEquals(pairsOf(unflushed), pairsOf(pipe.toByteArray()));
  }

  @Test
  void aReaderOfOneMemberStopsAtItsLastByte() throws IOException {
    byte[] text = prose(100_000);
    byte[] next = Samples.lz78(PAPER, OPTIONS, 4);
    InputStream source =
        new ByteArrayInputStream(concat(Samples.lz78(text, OPTIONS, 60_000), next));
    assertArrayEquals(
        text, new Lz78InputStream(source, OPTIONS.withConcatenated(false)).readAllBytes());
    assertArrayEquals(next, source.readAllBytes());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 1000, 400_000})
  void theOverheadIsWithinHalfAPercentAnd64Bytes(int length) throws IOException {
    byte[] text = noise(length);
    long bits = 0;
    for (int i = Samples.phraseCount(text); i > 0; i--) {
      bits += ceilLog2(i) + 8;
    }
    int size = Samples.lz78(text, OPTIONS, length).length;
    assertTrue(size <= bits / 8.0 * 1.005 + 64, size + " bytes for " + bits + " bits");
  }

  @Test
  void readsTheFilesOfVersion1() throws IOException {
    assertEquals(List.of("0a", "1b", "2a", "3b", "1a", "0b"), pairsOf(fixture("paper.lz78")));
    assertArrayEquals(fixture("paper.lz78"), Samples.lz78(PAPER, OPTIONS, PAPER.length));
    for (Route route : ROUTES) {
      route.check(fixture("paper.lz78"), PAPER);
      route.check(fixture("members.lz78"), concat(PAPER, bytes("to be or not to be")));
    }
  }

  private static byte[] fixture(String name) throws IOException {
    try (InputStream in = Lz78ContainerTest.class.getResourceAsStream("/fixtures/v1/" + name)) {
      return in.readAllBytes();
    }
  }

  /** Lists the phrases of one member as the specification describes them. */
  private static List<String> pairsOf(byte[] member) {
    ByteBuffer in = ByteBuffer.wrap(member).order(ByteOrder.LITTLE_ENDIAN).position(6);
    int limit = in.getInt();
    List<String> pairs = new ArrayList<>();
    for (int word; (word = in.getChar()) != 0; ) {
      int bit = 8 * in.position();
      for (int left = word & 0x7fff; left > 0; left--) {
        int number = 1 + (limit == 0 ? pairs.size() : pairs.size() % limit);
        long pair = 0;
        for (int i = 0; i < ceilLog2(number) + 8; i++, bit++) {
          pair |= (long) ((member[bit / 8] >> bit % 8) & 1) << i;
        }
        if (left > 1 || word < 0x8000) {
          pairs.add((pair >> 8) + Character.toString((int) pair & 0xff));
        }
      }
      in.position((bit + 7) / 8 + 4);
    }
    return pairs;
  }

  private static int ceilLog2(int number) {
    int bits = 0;
    while (1L << bits < number) {
      bits++;
    }
    return bits;
  }
}

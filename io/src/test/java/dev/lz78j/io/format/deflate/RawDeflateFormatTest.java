package dev.lz78j.io.format.deflate;

import static dev.lz78j.io.format.ReaderProbe.ALL;
import static dev.lz78j.io.format.ReaderProbe.hex;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.text.Parse;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.ReaderProbe;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.junit.jupiter.api.Test;

class RawDeflateFormatTest {
  private final ReaderProbe probe =
      new ReaderProbe(new RawDeflateFormat(), Options.defaults().withConcatenated(false));
  private final Random random = new Random(1951);

  @Test
  void readsEveryLevel() throws IOException {
    for (int level = 0; level <= 9; level++) {
      for (int length : new int[] {0, 1, 100, 5000, 150_000}) {
        byte[] text = sample(random, length);
        probe.assertReads(text, Deflating.deflate(text, new Deflater(level, true)));
      }
    }
  }

  @Test
  void handsOverAfterAnyPieceAndStopsAtTheLastByte() throws IOException {
    for (int round = 0; round < 12; round++) {
      int maxBlock = round < 10 ? 200 : 8000;
      byte[] text = sample(random, 15 * maxBlock);
      byte[] data = Deflating.inMixedBlocks(random, text, maxBlock);
      for (int pieces = 0; pieces < 60; pieces++) {
        Input in = probe.input(new ByteArrayInputStream(join(data, hex("ffff"))));
        assertArrayEquals(text, probe.decode(in, pieces));
        assertEquals(data.length, in.offset());
      }
    }
  }

  @Test
  void cutsLongBlocksIntoPiecesOfCopies() throws IOException {
    byte[] data = Deflating.deflate(new byte[3 << 20], new Deflater(9, true));
    Input in = probe.input(new ByteArrayInputStream(data));
    TokenReader reader = ((Content.Tokens) new RawDeflateFormat().open(in)).reader();
    TokenSink sink = new TokenSink(in);
    Parse parse = new Parse(in.memory());
    sink.recordIn(parse);
    for (long before = 0; reader.read(sink); before = sink.position()) {
      assertTrue(sink.position() - before < 130 << 10);
    }
    assertEquals(3 << 20, parse.length());
    assertTrue(parse.literalCount() < 10);
  }

  @Test
  void acceptsALoneWordOfOneBitButNotItsUnusedSibling() throws IOException {
    probe.assertReads(new byte[0], hex("05e0 8100 0000 0000 10fc 5f03"));
    probe.assertRefuses(
        CorruptInputException.class, "invalid literal", hex("05e0 8100 0000 0000 10fc 5f13"));
  }

  @Test
  void refusesEveryTruncation() {
    probe.assertNoticesTruncation(Deflating.inMixedBlocks(random, sample(random, 1000), 200), 0);
  }

  @Test
  void agreesWithZlibOnDamagedStreams() throws IOException {
    for (int round = 0; round < 60; round++) {
      byte[] sound = Deflating.inMixedBlocks(random, sample(random, 600), 500);
      for (int i = 0; i < 100; i++) {
        byte[] data = ReaderProbe.damage(random, sound, 0);
        Optional<byte[]> expected = inflate(data);
        for (int pieces : new int[] {2, ALL}) {
          if (expected.isPresent()) {
            assertArrayEquals(expected.get(), probe.decode(data, pieces));
          } else {
            assertThrows(CorruptInputException.class, () -> probe.decode(data, pieces));
          }
        }
      }
    }
  }

  private static Optional<byte[]> inflate(byte[] data) {
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(data);
      byte[] text = new byte[1 << 16];
      int length = inflater.inflate(text);
      return inflater.finished() ? Optional.of(Arrays.copyOf(text, length)) : Optional.empty();
    } catch (DataFormatException e) {
      return Optional.empty();
    } finally {
      inflater.end();
    }
  }
}

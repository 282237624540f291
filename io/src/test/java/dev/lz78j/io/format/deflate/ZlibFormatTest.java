package dev.lz78j.io.format.deflate;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static dev.lz78j.io.format.deflate.Deflating.deflate;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.ReaderProbe;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;

class ZlibFormatTest {
  private final ReaderProbe probe = new ReaderProbe(new ZlibFormat());
  private final Random random = new Random(1950);

  @Test
  void recognisesAndReadsEveryLevel() throws IOException {
    for (int level = 0; level <= 9; level++) {
      for (int length : new int[] {0, 1, 30, 245, 250, 20_000}) {
        byte[] text = sample(random, length);
        byte[] data = deflate(text, new Deflater(level));
        assertTrue(probe.matches(data));
        probe.assertReads(join(text, text), join(data, data));
      }
    }
  }

  @Test
  void recognisesAShortStreamWithoutReadingPastIt() throws IOException {
    InputStream stream =
        ReaderProbe.trickle(join(deflate(ascii("a"), new Deflater()), new byte[9]));
    assertTrue(new ZlibFormat().matches(probe.input(stream)));
    assertEquals(9, stream.readAllBytes().length);
  }

  @Test
  void takesNoTextForZlib() throws IOException {
    for (String start : List.of("x^", "x ", "hC", "HK", "80", "(r", "Xé", "(π")) {
      for (int round = 0; round < 500; round++) {
        StringBuilder text = new StringBuilder(start);
        random.ints(round % 50 == 49 ? 3000 : round % 50, ' ', 127).forEach(text::appendCodePoint);
        text.append(round % 3 == 0 ? "\n" : "");
        assertFalse(probe.matches(text.toString().getBytes(UTF_8)), text::toString);
      }
    }
  }

  @Test
  void takesNoNoiseForZlib() throws IOException {
    byte[] noise = new byte[1000];
    for (int round = 0; round < 3000; round++) {
      random.nextBytes(noise);
      assertFalse(probe.matches(join(ascii(round % 2 == 0 ? "x^" : "x "), noise)));
    }
  }

  @Test
  void recognisesAStreamThatIsCutShortOrHasABadChecksum() throws IOException {
    for (int length : new int[] {100, 100_000}) {
      for (int level : new int[] {0, 3, 6, 9}) {
        byte[] data = deflate(sample(random, length), new Deflater(level));
        for (int kept : new int[] {data.length / 2, data.length - 1}) {
          assertTrue(probe.matches(Arrays.copyOf(data, kept)));
          probe.assertCorrupt("truncated", Arrays.copyOf(data, kept));
        }
        data[data.length - 1]++;
        assertTrue(probe.matches(data));
        probe.assertCorrupt("Adler-32", data);
      }
    }
  }

  @Test
  void namesAPresetDictionary() throws IOException {
    byte[] text = sample(random, 500);
    Deflater deflater = new Deflater();
    deflater.setDictionary(text);
    byte[] data = deflate(text, deflater);
    assertTrue(probe.matches(data));
    probe.assertRefuses(UnsupportedFeatureException.class, "preset dictionary", data);
  }
}

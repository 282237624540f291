package dev.lz78j.codec.index;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.RopeCursor;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
  private final MemoryBudget memory = new MemoryBudget(1 << 28);
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 64, 1024})
  void holdsEveryQGramAndTheWholeText(int q) throws IOException {
    for (int round = 0; round < 60; round++) {
      byte[] text = new byte[1 + random.nextInt(2 << round % 15)];
      try (Parse parse = fill(text, 6 * q);
          MemoryBudget account = memory.account("the test")) {
        Kernel kernel = Kernel.of(parse, q, account);
        RopeCursor cursor = new RopeCursor(kernel.positionMap);
        for (int position = 0; position < text.length; position++) {
          int start = cursor.moveTo(position);
          int length = Math.min(q, text.length - position);
          assertEquals(
              -1,
              Arrays.mismatch(
                  text, position, position + length, kernel.bytes, start, start + length));
        }
        int from = random.nextInt(text.length);
        assertArrayEquals(Arrays.copyOfRange(text, from, text.length), textFrom(kernel, from));
        CRC32 crc = new CRC32();
        crc.update(text);
        assertEquals((int) crc.getValue(), kernel.crc32());
      }
      assertEquals(0, memory.used());
    }
  }

  @Test
  void sizeFollowsTheStepsAndIsKnownBeforehand() throws IOException {
    Parse parse = new Parse(memory);
    for (int step = 0; step < 100; step++) {
      parse.addLiterals(new byte[] {(byte) step, 1, 2}, 0, 3);
      parse.addCopy(1 + random.nextLong(parse.length()), 1L << 30);
    }
    for (int q = 8; q <= 4096; q *= 4) {
      int size = Kernel.of(parse, q, memory).size();
      assertTrue(size <= 100 * (3 + 3 * q), size + " bytes for q = " + q);
      assertEquals(1, (double) new KernelEstimate(parse).size(q) / size, 0.25);
    }
  }

  /** Fills {@code text} by random steps, and returns them. */
  private Parse fill(byte[] text, int maxCopy) throws IOException {
    Parse parse = new Parse(memory);
    for (int end = 0; end < text.length; ) {
      if (end == 0 || random.nextBoolean()) {
        text[end] = (byte) random.nextInt();
        parse.addLiterals(text, end++, 1);
      } else {
        int distance = (int) Math.pow(end, random.nextDouble());
        int length = Math.min(text.length - end, random.nextInt(maxCopy));
        parse.addCopy(distance, length);
        for (int i = 0; i < length; i++, end++) {
          text[end] = text[end - distance];
        }
      }
    }
    return parse;
  }

  private static byte[] textFrom(Kernel kernel, int from) throws IOException {
    TextSource text = kernel.text();
    byte[] rest = new byte[(int) (kernel.textLength() - text.skip(from))];
    for (int done = 0; done < rest.length; ) {
      done += text.read(rest, done, Math.min(37, rest.length - done));
    }
    assertEquals(-1, text.read(new byte[1], 0, 1));
    return rest;
  }
}

package dev.lz78j.codec.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class Crc32AlgebraTest {
  private final Random random = new Random(1);

  @Test
  void appendAndConcatAgreeWithTheJdkAtEverySplit() {
    byte[] text = new byte[600];
    random.nextBytes(text);
    for (int split = 0; split < text.length; split++) {
      int head = crc(text, 0, split);
      int tail = crc(text, split, text.length);
      assertEquals(crc(text, 0, split + 1), Crc32Algebra.append(head, text[split]));
      assertEquals(
          crc(text, 0, text.length),
          Crc32Algebra.concat(head, tail, Crc32Algebra.shift(text.length - split)));
    }
  }

  @Test
  void shiftsAddUpAtAnyLength() {
    assertEquals(Crc32Algebra.NO_SHIFT, Crc32Algebra.shift(0));
    for (int round = 0; round < 1000; round++) {
      long first = random.nextLong() >>> (2 + round % 60);
      long second = random.nextLong() >>> 2;
      int shift = Crc32Algebra.shift(first);
      assertEquals(Crc32Algebra.shift(first + 1), Crc32Algebra.shiftByOne(shift));
      assertEquals(
          Crc32Algebra.shift(first + second),
          Crc32Algebra.multiply(shift, Crc32Algebra.shift(second)));
    }
  }

  /** Factors of all ones make the most carries. */
  @Test
  void productEqualsThatOfShiftAndAdd() {
    for (int round = 0; round < 1000; round++) {
      int a = round % 2 == 0 ? -1 : random.nextInt();
      int b = round % 3 == 0 ? -1 : random.nextInt();
      int expected = 0;
      for (int bits = a, term = b; bits != 0; bits <<= 1) {
        expected ^= bits < 0 ? term : 0;
        term = term >>> 1 ^ (term & 1) * 0xedb8_8320;
      }
      assertEquals(expected, Crc32Algebra.multiply(a, b));
    }
  }

  private static int crc(byte[] text, int from, int to) {
    CRC32 crc = new CRC32();
    crc.update(text, from, to - from);
    return (int) crc.getValue();
  }
}

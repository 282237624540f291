package dev.lz78j.io.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BitBufferTest {
  @Test
  void fieldsOfEveryWidthOutlastGrowthAndDraining() throws IOException {
    Random random = new Random(8);
    BitBuffer buffer = new BitBuffer();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BitSet expected = new BitSet();
    int length = 0;
    for (int field = 0; field < 20_000; field++) {
      int width = random.nextInt(Bits.MAX_WIDTH + 1);
      long value = random.nextLong(1L << width);
      buffer.put(value, width);
      for (int bit = 0; bit < width; bit++) {
        expected.set(length++, (value >>> bit & 1) == 1);
      }
      if (random.nextInt(300) == 0) {
        buffer.drainTo(out);
        assertEquals(length / 8, out.size());
      }
    }
    buffer.align();
    buffer.drainTo(out);
    assertEquals((length + 7) / 8, out.size());
    assertEquals(expected, BitSet.valueOf(out.toByteArray()));
  }
}

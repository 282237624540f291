package dev.lz78j.io.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpoolTest {
  @Test
  void anyRangeCanBeReadBetweenWrites() throws IOException {
    Random random = new Random(1);
    byte[] bytes = new byte[11 << 20];
    random.nextBytes(bytes);
    try (Spool spool = new Spool()) {
      for (int size = 0; size < bytes.length; ) {
        int length = Math.min(bytes.length - size, 1 + random.nextInt(1 << random.nextInt(22)));
        spool.write(bytes, size, length);
        size += length;
        int from = Math.max(0, size - random.nextInt(1 << 18));
        assertArrayEquals(Arrays.copyOfRange(bytes, from, size), spool.get(from, size - from + 1));
      }
      assertArrayEquals(bytes, spool.contents().readAllBytes());
    }
  }
}

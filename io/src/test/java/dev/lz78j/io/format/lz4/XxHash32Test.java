package dev.lz78j.io.format.lz4;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jpountz.xxhash.XXHashFactory;
import org.junit.jupiter.api.Test;

class XxHash32Test {
  @Test
  void agreesWithLz4JavaHoweverTheBytesAreCut() {
    Random random = new Random(32);
    for (int length = 0; length < 400; length++) {
      byte[] bytes = new byte[length];
      random.nextBytes(bytes);
      int seed = random.nextInt();
      XxHash32 hash = new XxHash32(seed);
      hash.update(bytes);
      hash.reset();
      for (int done = 0; done < length; ) {
        hash.update(bytes[done++]);
        int count = random.nextInt(length - done + 1);
        hash.update(bytes, done, count);
        done += count;
      }
      int expected = XXHashFactory.safeInstance().hash32().hash(bytes, 0, length, seed);
      assertEquals(Integer.toUnsignedLong(expected), hash.getValue());
    }
  }
}

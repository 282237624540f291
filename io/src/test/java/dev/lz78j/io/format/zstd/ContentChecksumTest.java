package dev.lz78j.io.format.zstd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jpountz.xxhash.XXHashFactory;
import org.junit.jupiter.api.Test;

class ContentChecksumTest {
  @Test
  void agreesWithLz4JavaHoweverTheBytesAreCut() {
    Random random = new Random(64);
    ContentChecksum checksum = new ContentChecksum();
    for (int length = 0; length < 400; length++) {
      byte[] bytes = new byte[length];
      random.nextBytes(bytes);
      checksum.reset();
      for (int done = 0; done < length; ) {
        checksum.update(bytes[done++]);
        int count = random.nextInt(length - done + 1);
        checksum.update(bytes, done, count);
        done += count;
      }
      long expected = XXHashFactory.safeInstance().hash64().hash(bytes, 0, length, 0);
      assertEquals(expected & 0xffff_ffffL, checksum.getValue());
    }
  }
}

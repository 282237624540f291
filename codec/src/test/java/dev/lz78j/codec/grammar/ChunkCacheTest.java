package dev.lz78j.codec.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChunkCacheTest {
  @Test
  void chunksWithEqualChecksumsStayApart() throws IOException {
    // XORing in the generator polynomial of CRC-32C leaves that checksum as it is.
    byte[] chunk = new byte[64];
    new Random(1).nextBytes(chunk);
    byte[] twin = chunk.clone();
    long polynomial = 0x82f63b78L << 1 | 1;
    for (int i = 0; i < 5; i++) {
      twin[i] ^= (byte) (polynomial >>> (8 * i));
    }
    ChunkCache cache = new ChunkCache(new MemoryBudget(1 << 20));
    cache.put(chunk, 0, chunk.length, 300, 0);
    assertEquals(300, cache.find(chunk, 0, chunk.length));
    assertEquals(Slp.EMPTY, cache.find(twin, 0, twin.length));
  }
}

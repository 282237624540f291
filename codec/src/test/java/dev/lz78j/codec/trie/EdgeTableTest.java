package dev.lz78j.codec.trie;

import static dev.lz78j.codec.trie.EdgeTable.ABSENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EdgeTableTest {
  private static final long AMPLE = 1L << 30;
  private static final int KEYS = 300_000;

  // The low bits decide neither the group nor the tag.
  private static final long HASH = 0x1234_5678_0000_0000L;
  private static final long TWIN = HASH + 1;

  @Test
  void aKeyIsFoundBehindAnotherWithItsTag() throws IOException {
    EdgeTable table = new EdgeTable(100, new MemoryBudget(AMPLE));
    table.put(1, HASH, 10);
    assertEquals(ABSENT, table.find(1, TWIN));
    table.put(1, TWIN, 20);
    assertEquals(20, table.valueAt(table.find(1, TWIN)));
    assertEquals(ABSENT, table.find(2, TWIN));
  }

  @Test
  void aKeyThatWasClearedIsGone() throws IOException {
    EdgeTable table = new EdgeTable(100, new MemoryBudget(AMPLE));
    table.put(1, HASH, 10);
    table.clear();
    assertFalse(table.mightContain(HASH));
    assertEquals(ABSENT, table.find(1, HASH));
  }

  @Test
  void keysOutlastGrowth() throws IOException {
    EdgeTable table = new EdgeTable(Integer.MAX_VALUE, new MemoryBudget(AMPLE));
    long[] hashes = new Random(1).longs(KEYS).toArray();
    for (int key = 0; key < KEYS; key++) {
      if (table.room() == 0) {
        table.grow();
      }
      table.put(key, hashes[key], key);
    }
    for (int key = 0; key < KEYS; key++) {
      assertEquals(key, table.valueAt(table.find(key, hashes[key])));
    }
  }

  @Test
  void aTableFillsMostOfAnyBudgetBeforeItRefuses() throws IOException {
    for (long limit = 6 << 20; limit <= 30 << 20; limit += 1 << 20) {
      long keys = fillUntilRefused(new MemoryBudget(limit), 0);
      assertTrue(20 * keys > limit - (5 << 20), keys + " keys in " + limit + " bytes");
    }
  }

  @Test
  void aBrimfulTableGrowsIntoMemoryThatComesFree() throws IOException {
    for (long freed = 1 << 20; freed <= 6 << 20; freed += 1 << 20) {
      long keys = fillUntilRefused(new MemoryBudget((8 << 20) + freed), freed);
      assertTrue(20 * keys > (3 << 20) + freed, keys + " keys after " + freed + " bytes");
    }
  }

  @Test
  void roomThatIsMadeAheadLeavesATightBudgetToOthers() throws IOException {
    MemoryBudget memory = new MemoryBudget(32 << 20);
    EdgeTable table = new EdgeTable(Integer.MAX_VALUE, memory);
    table.makeRoom(500_000);
    assertTrue(table.room() >= 500_000);
    assertTrue(memory.used() < 13 << 20, memory.used() + " bytes");
  }

  /** Returns the number of keys. Some memory is withheld until the table is 7/8 full. */
  private static int fillUntilRefused(MemoryBudget memory, long withheld) throws IOException {
    MemoryBudget other = memory.account("others");
    other.reserve(withheld);
    MemoryBudget own = memory.account("the table");
    EdgeTable table = new EdgeTable(Integer.MAX_VALUE, own);
    Random random = new Random(1);
    for (int key = 0; ; key++) {
      if (8L * EdgeTable.SLOT_BYTES * key > 7 * own.used()) {
        other.close();
      }
      if (table.room() == 0) {
        try {
          table.grow();
        } catch (LimitExceededException e) {
          return key;
        }
        assertTrue(table.room() > 0, "no room after growing at " + key + " keys");
      }
      table.put(key, random.nextLong(), key);
    }
  }
}

package dev.lz78j.codec.scan;

import static dev.lz78j.codec.scan.EdgeTable.ABSENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.text.MemoryBudget;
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
    table.fill(table.claim(HASH), 1, HASH, 10);
    assertEquals(ABSENT, table.claimIfUnlikely(TWIN));
    table.fill(table.claim(TWIN), 1, TWIN, 20);
    assertEquals(20, table.get(table.likelySlot(TWIN), 1, TWIN));
    assertEquals(ABSENT, table.get(table.likelySlot(TWIN), 2, TWIN));
  }

  @Test
  void aBlankClaimDoesNotBringBackAKeyThatWasCleared() throws IOException {
    EdgeTable table = new EdgeTable(100, new MemoryBudget(AMPLE));
    table.fill(table.claim(HASH), 1, HASH, 10);
    table.clear();
    table.blank(table.claim(TWIN));
    assertEquals(ABSENT, table.find(1, HASH));
  }

  @Test
  void pagesFetchedAheadChangeNeitherTheKeysNorTheMemory() throws IOException {
    MemoryBudget alone = new MemoryBudget(AMPLE);
    MemoryBudget helped = new MemoryBudget(AMPLE);
    fill(new EdgeTable(Integer.MAX_VALUE, alone), false);
    EdgeTable table = new EdgeTable(Integer.MAX_VALUE, helped);
    assertTrue(fill(table, true) > 0);
    assertEquals(alone.used(), helped.used());
    Random random = new Random(1);
    for (int key = 0; key < KEYS; key++) {
      assertEquals(key, table.valueAt(table.find(key, random.nextLong())));
    }
  }

  @Test
  void noPageIsFetchedAheadWhenMemoryIsShort() {
    PageSupply supply = new PageSupply(1000, new MemoryBudget(100_000));
    supply.order(7);
    assertFalse(supply.fetchOne());
    supply.order(6);
    assertTrue(supply.fetchOne());
  }

  /** Returns how many pages were fetched ahead. */
  private static int fill(EdgeTable table, boolean fetches) throws IOException {
    Random random = new Random(1);
    int fetched = 0;
    for (int key = 0; key < KEYS; key++) {
      if (table.room() == 0) {
        table.grow();
      }
      long hash = random.nextLong();
      table.fill(table.claim(hash), key, hash, key);
      fetched += fetches && table.supply.fetchOne() ? 1 : 0;
    }
    return fetched;
  }
}

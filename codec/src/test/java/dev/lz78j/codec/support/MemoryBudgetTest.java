package dev.lz78j.codec.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.lz78j.codec.LimitExceededException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
  private final MemoryBudget budget = new MemoryBudget(1000);

  @Test
  void grantsTheLastByteAndNamesWhatWantedMore() throws IOException {
    MemoryBudget table = budget.account("the table");
    table.reserve(1000);
    LimitExceededException e = assertThrows(LimitExceededException.class, () -> table.reserve(1));
    assertEquals(LimitExceededException.Limit.MEMORY, e.limit());
    assertEquals("the table needs more than the memory limit of 1000 bytes", e.getMessage());
    assertEquals(1000, budget.used());
  }

  @Test
  void closingAnAccountGivesBackItsOwnShareOnce() throws IOException {
    MemoryBudget outer = budget.account("outer");
    assertEquals(10, budget.bytes(10).length);
    assertEquals(10, outer.ints(10).length);
    assertEquals(10, outer.account("inner").longs(10).length);
    assertEquals(1000 - 10 - 40 - 80, outer.available());
    outer.close();
    outer.close();
    assertEquals(10, budget.used());
  }

  @Test
  void memoryForSpeedLeavesHalfToTheNeeds() throws IOException {
    budget.reserve(100);
    MemoryBudget fast = budget.forSpeed("a table").account("a part of it");
    assertEquals(400, fast.available());
    fast.reserve(400);
    assertThrows(LimitExceededException.class, () -> fast.reserve(1));
    assertEquals(500, budget.available());
  }

  @Test
  void aNeedCallsInTheLargestLoansUntilItFits() throws IOException {
    List<Integer> dropped = new ArrayList<>();
    for (int size : new int[] {200, 400, 100}) {
      budget.borrow("a table", () -> dropped.add(size)).memory().reserve(size);
    }
    assertThrows(LimitExceededException.class, () -> budget.reserve(1001));
    assertThrows(LimitExceededException.class, () -> budget.forSpeed("more").reserve(301));
    assertEquals(List.of(), dropped);
    budget.reserve(800);
    assertEquals(List.of(400, 200), dropped);
    assertEquals(900, budget.used());
  }

  @Test
  void aLoanIsNotCalledInByItsUserOrAfterItsJob() throws IOException {
    MemoryBudget part = budget.account("a part");
    Loan loan = part.borrow("a table", () -> fail("dropped"));
    loan.memory().reserve(800);
    loan.beginUse();
    assertThrows(LimitExceededException.class, () -> budget.reserve(300));
    loan.endUse();
    part.close();
    budget.reserve(1000);
    assertFalse(budget.share.callInLoan());
  }

  @Test
  void growingKeepsTheContentAndChargesForOneArray() throws IOException {
    int[] small = budget.ints(4);
    small[3] = 7;
    assertSame(small, budget.grow(small, 4));
    int[] grown = budget.grow(small, 5);
    assertTrue(grown.length >= 5);
    assertEquals(7, grown[3]);
    assertEquals(4L * grown.length, budget.used());
  }

  @Test
  void growingNeedsRoomForBothArrays() throws IOException {
    byte[] array = budget.bytes(500);
    assertThrows(LimitExceededException.class, () -> budget.grow(array, 501));
    assertEquals(500, budget.used());
  }

  @Test
  void arraysBeyondTheHeapOrTheJvmAreRefusals() {
    MemoryBudget boundless = new MemoryBudget(Long.MAX_VALUE);
    long pastTheHeap = Runtime.getRuntime().maxMemory() / Long.BYTES + 1;
    assertThrows(LimitExceededException.class, () -> boundless.longs(pastTheHeap));
    assertThrows(LimitExceededException.class, () -> boundless.bytes(1L << 32));
    assertEquals(0, boundless.used());
  }
}

package dev.lz78j.codec.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Cases so clear that no refitting of the estimates should change them. */
class PlannerTest {
  private static final long AMPLE = 1L << 31;

  @Test
  void indexesLongCopiesAndScansShortOnes() throws IOException {
    assertEquals(Engine.INDEX, planner(1000, 1_000_000, AMPLE).plan(Engine.AUTO).engine());
    assertEquals(Engine.SCAN, planner(100_000, 6, AMPLE).plan(Engine.AUTO).engine());
  }

  @Test
  void followsTheCallerAgainstItsOwnJudgement() throws IOException {
    assertEquals(Engine.SCAN, planner(1000, 1_000_000, AMPLE).plan(Engine.SCAN).engine());
    Planner.Plan plan = planner(100_000, 6, AMPLE).plan(Engine.INDEX);
    assertEquals(Engine.INDEX, plan.engine());
    assertEquals(Planner.ASKED_FOR, plan.reason());
  }

  @Test
  void lessMemoryMeansASmallerQAndThenTheScanner() throws IOException {
    int roomy = planner(10_000, 10_000_000, AMPLE).plan(Engine.INDEX).q();
    assertTrue(planner(10_000, 10_000_000, 40 << 20).plan(Engine.INDEX).q() < roomy);
    Planner.Plan plan = planner(100_000, 100_000, 8 << 20).plan(Engine.AUTO);
    assertEquals(Engine.SCAN, plan.engine());
    assertTrue(plan.reason().contains("memory"), plan.reason());
  }

  @Test
  void stopsReadingTokensWhenNothingCanChangeThePlan() throws IOException {
    assertTrue(planner(100, 6, AMPLE).wantsMoreTokens(1 << 15));
    assertFalse(planner(300_000, 6, AMPLE).wantsMoreTokens(1 << 15));
    assertTrue(planner(300_000, 6, AMPLE).wantsMoreTokens(1 << 27));
    assertFalse(planner(300_000, 6, 32 << 20).wantsMoreTokens(1 << 27));
  }

  @Test
  void aTextIsJudgedOnceItHasHadTheChanceToRepeatItsWindow() throws IOException {
    // A step is eight bytes.
    assertTrue(planner(5000, 7, AMPLE).wantsMoreTokens(1 << 15));
    assertFalse(planner(10_000, 7, AMPLE).wantsMoreTokens(1 << 15));
    assertTrue(planner(10_000, 7, AMPLE).wantsMoreTokens(1 << 16));
  }

  @Test
  void handsOverOnlyIfTheWindowFits() throws IOException {
    Planner planner = planner(10, 100_000_000, 256 << 20);
    assertEquals(Engine.INDEX, planner.planPrefix(1 << 16).engine());
    assertEquals(Engine.SCAN, planner.planPrefix(1 << 30).engine());
  }

  @Test
  void takesTheSlowerEngineIfOnlyThatFitsBesideTheWindow() throws IOException {
    Planner planner = planner(100_000, 6, 256 << 20);
    assertEquals(Engine.SCAN, planner.plan(Engine.AUTO, 1 << 16).engine());
    assertEquals(Engine.INDEX, planner.plan(Engine.AUTO, 250 << 20).engine());
  }

  @Test
  void scansCopiesOfOneTextAndIndexesCopiesThatDriftAway() throws IOException {
    assertEquals(Engine.SCAN, planCollection(false));
    assertEquals(Engine.INDEX, planCollection(true));
  }

  /** Each text edits the first or the last one. The lengths of the copies are the same. */
  private static Engine planCollection(boolean drifts) throws IOException {
    Random random = new Random(1);
    byte[] first = new byte[100_000];
    random.nextBytes(first);
    MemoryBudget memory = new MemoryBudget(AMPLE);
    Parse parse = new Parse(memory);
    parse.addLiterals(first, 0, first.length);
    for (long text = 1; text < 2000; text++) {
      for (int left = first.length, count; left > 0; left -= count) {
        count = Math.min(left, 2 + random.nextInt(8000));
        parse.addLiterals(first, random.nextInt(first.length), 1);
        parse.addCopy(drifts ? first.length : text * first.length, count - 1);
      }
    }
    Planner.Plan plan = new Planner(parse, new Scheme.Lz78(1 << 24), memory).plan(Engine.AUTO);
    assertEquals(parse.footprint(), memory.used());
    return plan.engine();
  }

  /** Each step is one literal and a copy. */
  private static Planner planner(int steps, long copyLength, long limit) throws IOException {
    MemoryBudget memory = new MemoryBudget(limit);
    Parse parse = new Parse(memory);
    for (int step = 0; step < steps; step++) {
      parse.addLiterals(new byte[] {(byte) step}, 0, 1);
      parse.addCopy(Math.min(parse.length(), 1000), copyLength);
    }
    return new Planner(parse, new Scheme.Lz78(1 << 24), memory);
  }
}

package dev.lz78j.codec.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Cases so clear that no refitting of the estimates should change them. */
class PlannerTest {
  private static final long AMPLE = 1L << 31;

  @Test
  void indexesLongCopiesAndScansShortOnes() throws IOException {
    assertEquals(Engine.INDEX, new Case(1000, 1_000_000, AMPLE).plan(Engine.AUTO).engine());
    assertEquals(Engine.SCAN, new Case(100_000, 6, AMPLE).plan(Engine.AUTO).engine());
  }

  @Test
  void followsTheCallerAgainstItsOwnJudgement() throws IOException {
    Planner.Choice plan = new Case(10_000, 6, AMPLE).plan(Engine.INDEX);
    assertEquals(Engine.INDEX, plan.engine());
    assertEquals(Planner.ASKED_FOR, plan.reason());
  }

  @Test
  void leavesManyPoorCopiesToTheFinderEvenIfTheIndexIsAskedFor() throws IOException {
    assertEquals(Engine.SCAN, new Case(500_000, 6, AMPLE).plan(Engine.INDEX).engine());
  }

  @Test
  void lessMemoryMeansASmallerQAndThenTheScanner() throws IOException {
    int roomy = new Case(10_000, 10_000_000, AMPLE).plan(Engine.INDEX).q();
    assertTrue(new Case(10_000, 10_000_000, 40 << 20).plan(Engine.INDEX).q() < roomy);
    Planner.Choice plan = new Case(100_000, 100_000, 8 << 20).plan(Engine.AUTO);
    assertEquals(Engine.SCAN, plan.engine());
    assertTrue(plan.reason().contains("memory"), plan.reason());
  }

  @Test
  void stopsReadingTokensWhenNothingCanChangeThePlan() throws IOException {
    assertTrue(new Case(100, 6, AMPLE).wantsMoreTokens(1 << 15));
    assertFalse(new Case(300_000, 6, AMPLE).wantsMoreTokens(1 << 15));
    assertTrue(new Case(300_000, 6, AMPLE).wantsMoreTokens(1 << 27));
    assertFalse(new Case(300_000, 6, 32 << 20).wantsMoreTokens(1 << 27));
  }

  @Test
  void aTextIsJudgedOnceItHasHadTheChanceToRepeatItsWindow() throws IOException {
    // A step is eight bytes.
    assertTrue(new Case(5000, 7, AMPLE).wantsMoreTokens(1 << 15));
    assertFalse(new Case(10_000, 7, AMPLE).wantsMoreTokens(1 << 15));
    assertTrue(new Case(10_000, 7, AMPLE).wantsMoreTokens(1 << 16));
  }

  @Test
  void takesTheSlowerEngineIfOnlyThatFitsBesideTheWindow() throws IOException {
    Case poor = new Case(100_000, 6, 256 << 20);
    assertEquals(Engine.SCAN, poor.planner.choose(Engine.AUTO, 1 << 16, poor.memory).engine());
    assertEquals(Engine.INDEX, poor.planner.choose(Engine.AUTO, 250 << 20, poor.memory).engine());
  }

  /** A parse whose every step is one literal and a copy. */
  private static final class Case {
    final MemoryBudget memory;
    final Planner planner;

    Case(int steps, long copyLength, long limit) throws IOException {
      memory = new MemoryBudget(limit);
      Parse parse = new Parse(memory);
      for (int step = 0; step < steps; step++) {
        parse.addLiterals(new byte[] {(byte) step}, 0, 1);
        parse.addCopy(Math.min(parse.length(), 1000), copyLength);
      }
      planner = new Planner(parse, new Scheme.Lz78(1 << 24));
    }

    Planner.Choice plan(Engine requested) {
      return planner.choose(requested, 0, memory);
    }

    boolean wantsMoreTokens(long window) {
      return planner.wantsMoreTokens(window, memory);
    }
  }
}

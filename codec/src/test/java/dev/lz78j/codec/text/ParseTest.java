package dev.lz78j.codec.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class ParseTest {
  private static final byte[] ABC = {'a', 'b', 'c'};

  private final MemoryBudget memory = new MemoryBudget(1 << 16);

  @Test
  void mergesLiteralsAndCopiesOfEqualDistance() throws IOException {
    Parse parse = new Parse(memory);
    parse.addLiterals(ABC, 0, 1);
    parse.addCopy(1, 0);
    parse.addLiterals(ABC, 1, 2);
    parse.addCopy(3, 10);
    parse.addLiterals(ABC, 0, 0);
    parse.addCopy(3, 1L << 40);
    parse.addCopy(7, 2);
    parse.addLiterals(ABC, 2, 1);
    assertEquals("abc(3,1099511627786) (7,2) c", spell(parse));
    assertEquals((1L << 40) + 16, parse.length());
    assertEquals(7, parse.maxDistance());
    assertEquals(memory.used(), parse.footprint());
    parse.close();
    assertEquals(0, memory.used());
  }

  @Test
  void truncatesAtEveryPositionAndGrowsAgain() throws IOException {
    String[] prefixes = {
      "",
      "a",
      "ab",
      "ab(2,1)",
      "ab(2,2)",
      "ab(2,2) (3,1)",
      "ab(2,2) (3,1) a",
      "ab(2,2) (3,1) a(1,1)"
    };
    for (int end = 0; end < prefixes.length; end++) {
      Parse parse = new Parse(memory);
      parse.addLiterals(ABC, 0, 2);
      parse.addCopy(2, 2);
      parse.addCopy(3, 1);
      parse.addLiterals(ABC, 0, 1);
      parse.addCopy(1, 1L << 40);
      parse.addLiterals(ABC, 1, 2);
      parse.truncate(end);
      parse.truncate(end + 1L);
      assertEquals(prefixes[end], spell(parse));
      assertEquals(end, parse.length());
      parse.addLiterals(ABC, 2, 1);
      assertEquals(prefixes[end] + (prefixes[end].endsWith(")") ? " c" : "c"), spell(parse));
    }
  }

  @Test
  void ruleIsEnteredOnceAndThenCopied() throws IOException {
    Slp.Builder builder = Slp.builder();
    int ab = builder.pair('a', 'b');
    int abc = builder.pair(ab, 'c');
    Slp grammar = builder.build(builder.sequence(abc, 'x', ab, abc));
    assertEquals("abcx(4,2) (6,3)", spell(Parse.of(grammar, memory)));
    assertEquals("", spell(Parse.of(builder.build(Slp.EMPTY), memory)));
  }

  @Test
  void refusedGrammarLeavesNothingReserved() {
    Slp.Builder builder = Slp.builder();
    Slp grammar = builder.build(builder.sequence(new int[5000]));
    assertThrows(LimitExceededException.class, () -> Parse.of(grammar, memory));
    assertEquals(0, memory.used());
  }

  private static String spell(Parse parse) {
    StringJoiner steps = new StringJoiner(" ");
    int literal = 0;
    for (int step = 0; step < parse.stepCount(); step++) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < parse.literalCount(step); i++) {
        text.append((char) parse.literals()[literal++]);
      }
      long length = parse.copyLength(step);
      steps.add(text + (length == 0 ? "" : "(" + parse.distance(step) + "," + length + ")"));
    }
    return steps.toString();
  }
}

package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.index.IndexEngine;
import dev.lz78j.codec.index.IndexEngine.Start;
import dev.lz78j.codec.index.Kernel;
import dev.lz78j.codec.index.SuffixTree;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.repeat.RepeatFinder;
import dev.lz78j.codec.scan.Scanner;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.conformance.oracle.NaiveExpander;
import dev.lz78j.conformance.oracle.NaiveExpander.Token;
import dev.lz78j.conformance.oracle.NaiveLz78;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Drives the index engine into the states that the planner tries to spare it. */
class IndexEngineTest {
  private static final Scheme UNLIMITED = new Scheme.Lz78(Integer.MAX_VALUE);
  private static final long AMPLE = 1 << 28;

  static Stream<Scheme> schemes() {
    return Stream.of(UNLIMITED, new Scheme.Lz78(1500), new Scheme.Lzw(11), new Scheme.Lzw(16));
  }

  static Stream<Scheme> smallSchemes() {
    return Stream.of(UNLIMITED, new Scheme.Lz78(1), new Scheme.Lz78(23), new Scheme.Lzw(10));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void phrasesOutgrowQAtEveryDoubling(Scheme scheme) throws IOException {
    Random random = new Random(1);
    for (List<Token> tokens :
        List.of(
            Texts.fibonacciParse(33),
            List.of(new Token(0, 0), new Token(0, 3_000_000)),
            Texts.growingRuns(random, 2, 9001, 25))) {
      int q = assertExact(tokens, scheme, 8, new MemoryBudget(AMPLE)).q();
      assertTrue(q >= 32, "q only reached " + q);
    }
  }

  @Test
  void longPhrasesStayInTheSideTrieWithoutMemoryToDouble() throws IOException {
    List<Token> tokens = Texts.parse(new Random(2), 4, 3000, 60);
    long length = NaiveExpander.expand(tokens).length;
    tokens.addAll(List.of(new Token(0, 0), new Token(length, 6_000_000)));
    assertTrue(assertExact(tokens, UNLIMITED, 8, new MemoryBudget(AMPLE)).q() > 8);
    assertEquals(8, assertExact(tokens, UNLIMITED, 8, new MemoryBudget(1_000_000)).q());
  }

  @ParameterizedTest
  @MethodSource("smallSchemes")
  void anyFirstQGivesTheSamePhrases(Scheme scheme) throws IOException {
    Random random = new Random(3);
    for (int round = 0; round < 400; round++) {
      int letters = 1 << random.nextInt(4);
      List<Token> tokens =
          switch (round % 4) {
            case 0 -> Texts.allPrefixes(Texts.noise(random, letters, 1 + random.nextInt(200)));
            case 1 ->
                Texts.growingRuns(random, letters, 1 + random.nextInt(3), random.nextInt(150));
            default ->
                Texts.parse(random, letters, 1 + random.nextInt(80), 2 << random.nextInt(12));
          };
      assertExact(tokens, scheme, 8 << random.nextInt(7), new MemoryBudget(AMPLE));
    }
  }

  @ParameterizedTest
  @MethodSource("smallSchemes")
  void handsOverBothWaysAfterEveryPrefix(Scheme scheme) throws IOException {
    Random random = new Random(4);
    for (List<Token> tokens :
        List.of(
            Texts.fibonacciParse(16),
            Texts.allPrefixes(Texts.noise(random, 2, 40)),
            Texts.growingRuns(random, 2, 30, 7),
            Texts.parse(random, 256, 700, 3))) {
      assertHandsOver(tokens, scheme, 1);
    }
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void handsOverAfterDoublingsRestartsAndClearCodes(Scheme scheme) throws IOException {
    assertHandsOver(Texts.fibonacciParse(29), scheme, 50_021);
    assertHandsOver(Texts.parse(new Random(5), 256, 12_000, 40), scheme, 2999);
  }

  /** A tree that was begun for another q, or for far too small a kernel, is built again. */
  @Test
  void aTreeThatWasBegunOnAnyPrefixChangesNoPhrase() throws IOException {
    Random seeded = new Random(23);
    Scheme scheme = new Scheme.Lz78(3000);
    for (int round = 0; round < 300; round++) {
      List<Token> tokens = Texts.parse(seeded, 2 << seeded.nextInt(8), 200, 300);
      byte[] text = NaiveExpander.expand(tokens);
      MemoryBudget memory = new MemoryBudget(AMPLE);
      int q = 8 << seeded.nextInt(3);
      Parse head = parse(Texts.prefix(tokens, 1 + seeded.nextInt(text.length)), memory);
      Kernel small = Kernel.of(head, round % 10 == 0 ? 8 : q, memory);
      SuffixTree begun = SuffixTree.begin(small, 1 + 3 * seeded.nextDouble(), memory);
      Parse whole = parse(tokens, memory);
      Start start = new Start(0, Kernel.of(whole, q, memory), begun);
      IndexEngine engine = IndexEngine.toEnd(whole, start, new Checkpoint(scheme, memory), memory);
      assertArrayEquals(
          expected(text, scheme), new Found().drain(engine).values(), "round " + round);
    }
  }

  private static IndexEngine assertExact(
      List<Token> tokens, Scheme scheme, int q, MemoryBudget memory) throws IOException {
    Checkpoint start = new Checkpoint(scheme, memory);
    Parse parse = parse(tokens, memory);
    IndexEngine engine =
        IndexEngine.toEnd(parse, new Start(0, Kernel.of(parse, q, memory), null), start, memory);
    long[] expected = expected(NaiveExpander.expand(tokens), scheme);
    assertArrayEquals(expected, new Found().drain(engine).values(), "q = " + q);
    return engine;
  }

  private static void assertHandsOver(List<Token> tokens, Scheme scheme, int stride)
      throws IOException {
    byte[] text = NaiveExpander.expand(tokens);
    long[] expected = expected(text, scheme);
    for (int cut = text.length % stride; cut <= text.length; cut += stride) {
      assertArrayEquals(expected, indexThenScan(tokens, text, cut, scheme), "scan from " + cut);
      assertArrayEquals(expected, scanThenIndex(text, cut, scheme), "index from " + cut);
    }
  }

  private static long[] indexThenScan(List<Token> tokens, byte[] text, int cut, Scheme scheme)
      throws IOException {
    MemoryBudget memory = new MemoryBudget(AMPLE);
    Checkpoint checkpoint = new Checkpoint(scheme, memory);
    Parse head = parse(Texts.prefix(tokens, cut), memory);
    Found found =
        new Found()
            .drain(
                IndexEngine.followed(
                    head, new Start(0, Kernel.of(head, 8, memory), null), checkpoint, memory));
    Scanner scanner = Scanner.of(checkpoint, memory);
    return found
        .scan(scanner, part(text, checkpoint.position(), text.length))
        .finish(scanner)
        .values();
  }

  /** The rest is indexed as two stretches, the second of which ends the text. */
  private static long[] scanThenIndex(byte[] text, int cut, Scheme scheme) throws IOException {
    MemoryBudget memory = new MemoryBudget(AMPLE);
    Checkpoint checkpoint = new Checkpoint(scheme, memory);
    Scanner scanner = Scanner.of(checkpoint, memory);
    Found found = new Found().scan(scanner, part(text, 0, cut));
    byte[] unfinished = scanner.stop();
    assertArrayEquals(Arrays.copyOfRange(text, (int) checkpoint.position(), cut), unfinished);
    for (int end : new int[] {(cut + text.length - 1) / 2, text.length}) {
      Parse stretch = new Parse(memory);
      RepeatFinder finder = new RepeatFinder(stretch, 1 << 14, 1 << 14, memory);
      long origin = checkpoint.position();
      TextSource rest = part(text, origin, end);
      while (finder.accept(rest, Long.MAX_VALUE) >= 0) {}
      finder.finish();
      Kernel kernel = Kernel.of(stretch, 8 << cut % 3, memory);
      found.drain(
          end < text.length
              ? IndexEngine.followed(stretch, new Start(origin, kernel, null), checkpoint, memory)
              : IndexEngine.toEnd(stretch, new Start(origin, kernel, null), checkpoint, memory));
    }
    return found.values();
  }

  /** LZW codes are held against the scanner's, which {@link UnixCompressTest} has peers read. */
  private static long[] expected(byte[] text, Scheme scheme) throws IOException {
    if (scheme instanceof Scheme.Lz78) {
      return NaiveLz78.pairs(text, scheme.capacity());
    }
    MemoryBudget memory = new MemoryBudget(AMPLE);
    Scanner scanner = Scanner.of(new Checkpoint(scheme, memory), memory);
    return new Found().scan(scanner, part(text, 0, text.length)).finish(scanner).values();
  }

  private static TextSource part(byte[] text, long from, int to) {
    return new ByteArrayInputStream(text, (int) from, Math.max(0, to - (int) from))::read;
  }

  private static Parse parse(List<Token> tokens, MemoryBudget memory) throws IOException {
    Parse parse = new Parse(memory);
    for (Token token : tokens) {
      if (token.length() == 0) {
        parse.addLiterals(new byte[] {(byte) token.source()}, 0, 1);
      } else {
        parse.addCopy(parse.length() - token.source(), token.length());
      }
    }
    return parse;
  }
}

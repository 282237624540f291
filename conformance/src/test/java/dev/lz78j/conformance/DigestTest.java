package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Request;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.conformance.oracle.NaiveLz78;
import dev.lz78j.conformance.oracle.NaiveLzjd;
import dev.lz78j.io.Digest;
import dev.lz78j.io.Neighbours;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Digests from both engines and their hand-overs, against the definition and against jLZJD. */
class DigestTest {
  private static final Path CORPUS = Path.of("../../shared/corpus");

  static Stream<Sample> samples() {
    Random random = new Random(1);
    return Stream.of(
        Sample.ofText("empty", new byte[0]),
        Sample.ofText("one byte", new byte[1]),
        Sample.ofText("unfinished", Texts.ascii("abaab")),
        Sample.ofText("zeros", new byte[100_000]),
        Sample.ofText("prose", Texts.prose(random, 30_000)),
        Sample.ofGrammar("Fibonacci", Texts.fibonacci(27)),
        Sample.ofGrammar("comb", Texts.comb(random, 3, 0.5, 2000)),
        Sample.ofParse("copies", Texts.parse(random, 4, 2000, 3000)),
        Sample.ofParse("runs", Texts.growingRuns(random, 3, 7, 200)));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyEngineGivesTheLineOfTheDefinition(Sample sample) throws IOException {
    String expected = NaiveLzjd.line("a:b", sample.text());
    for (Engine engine : Engine.values()) {
      Digest digest =
          Digest.of(
              "a:b", sample.open(), sample.options().withEngine(engine).withDictionaryLimit(9));
      assertEquals(expected, digest.toString());
      assertEquals(digest, Digest.parse(expected));
    }
  }

  /** Among a million phrases about a hundred hashes collide, and each changes all later phrases. */
  @Test
  void collisionsAreFollowedInEveryEngineAndHandOver() throws IOException {
    Random random = new Random(2);
    byte[] text =
        Texts.concat(
            Texts.noise(random, 256, 1_200_000),
            Texts.revisions(random, Texts.prose(random, 3000), 0, 15 << 20),
            Texts.noise(random, 256, 1_300_000),
            Texts.revisions(random, Texts.noise(random, 4, 2000), 1, 1 << 20));
    int[] hashes = NaiveLzjd.hashes(text);
    assertNotEquals(NaiveLz78.pairs(text).length, hashes.length);
    long[] expected = Arrays.stream(hashes).asLongStream().toArray();
    int handOvers = 0;
    for (Engine engine : Engine.values()) {
      for (long limit :
          engine == Engine.AUTO ? new long[] {60 << 20, 400 << 20} : new long[] {300 << 20}) {
        Request job = new Request(new Scheme.Lzjd(), engine, new MemoryBudget(limit));
        try (Factorization phrases =
            Factorization.of(Texts.inPieces(text, () -> 1 + random.nextInt(99_999)), job)) {
          assertArrayEquals(expected, new Found().drain(phrases).values(), engine + " in " + limit);
          handOvers += engine == Engine.AUTO && phrases.tally().kernelSize() > 0 ? 1 : 0;
        }
      }
    }
    assertTrue(handOvers > 0);
  }

  @ParameterizedTest
  @CsvSource({
    "grammars/alice.txt, 992a6b204746fd6707a787138687406f4748ab9385008b849bdfb7a0709916df",
    "grammars/alice.R, 992a6b204746fd6707a787138687406f4748ab9385008b849bdfb7a0709916df",
    "large/suffixes.zst, c51bfbecf82963af4dc613942062ae503c0b6801fc8f0f21bf9f430d013d6405"
  })
  void theCorpusHasTheDigestsOfJlzjd(String name, String sha256) throws Exception {
    assumeTrue(Files.exists(CORPUS.resolve(name)), "needs ../shared/corpus");
    String line = Digest.of(CORPUS.resolve(name)).toString();
    byte[] bytes = Base64.getDecoder().decode(line.substring(line.lastIndexOf(':') + 1));
    assertEquals(
        sha256, HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
  }

  /** jLZJD wrote each line in a run of its own, for a prefix of a text or for two million zeros. */
  @Test
  void smallTextsHaveTheLinesOfJlzjd() throws IOException {
    List<String> lines = listOfJlzjd("alone");
    assertEquals(7, lines.size());
    for (String line : lines) {
      String name = Digest.parse(line).name();
      byte[] text = textCalled(name);
      assertEquals(line, NaiveLzjd.line(name, text));
      for (Engine engine : Engine.values()) {
        Source source = Source.of(new ByteArrayInputStream(text));
        assertEquals(
            line, Digest.of(name, source, Options.defaults().withEngine(engine)).toString());
      }
    }
  }

  /** jLZJD wrote these lines in one run, so that the short digests end with parts of a long one. */
  @Test
  void whatJlzjdLeavesInThePaddingIsNotRead() throws IOException {
    List<String> lines = listOfJlzjd("together");
    assertEquals(3, lines.size());
    for (String line : lines) {
      Digest digest = Digest.parse(line);
      String clean = NaiveLzjd.line(digest.name(), textCalled(digest.name()));
      assertEquals(clean, digest.toString());
      assertArrayEquals(NaiveLzjd.parse(clean), NaiveLzjd.parse(line));
    }
  }

  /** The texts are the first bytes of one that jLZJD has digested, and the hashes are from it. */
  @ParameterizedTest
  @CsvSource({"1, 0, 0", "2, 1, -1840324437", "13, 6, 1696457176"})
  void aTinyTextKeepsOneHashForTwoBytes(int length, int count, int last) throws IOException {
    byte[] text = Texts.ascii("\r\n".repeat(4) + " ".repeat(5));
    Source source = Source.of(new ByteArrayInputStream(text, 0, length));
    int[] hashes = NaiveLzjd.parse(Digest.of("a", source, Options.defaults()).toString());
    assertEquals(count, hashes.length);
    assertEquals(last, Arrays.stream(hashes).max().orElse(0));
  }

  private static List<String> listOfJlzjd(String name) throws IOException {
    Path list = CORPUS.resolveSibling("faults/jlzjd-" + name + ".lzjd");
    assumeTrue(Files.exists(list), "needs ../shared/faults");
    return Files.readAllLines(list);
  }

  private static byte[] textCalled(String name) throws IOException {
    return name.equals("zeros")
        ? new byte[2_000_000]
        : Arrays.copyOf(
            Files.readAllBytes(CORPUS.resolve("grammars/alice.txt")),
            Integer.parseInt(name.substring("alice-".length())));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 20, 60, 100})
  void theIndexFindsThePairsThatMergingDoes(int threshold) throws IOException {
    Random random = new Random(3);
    byte[] prose = Texts.prose(random, 20_000);
    List<Digest> digests = new ArrayList<>();
    for (int i = 0; i < 800; i++) {
      int from = random.nextInt(5) * 100;
      byte[] text =
          Arrays.copyOfRange(
              prose, from, from + random.nextInt(1 << random.nextInt(i % 9 == 0 ? 15 : 9)));
      digests.add(Digest.parse(NaiveLzjd.line("n" + i, text)));
    }
    int[][] hashes =
        digests.stream().map(each -> NaiveLzjd.parse(each.toString())).toArray(int[][]::new);
    List<String> within = new ArrayList<>();
    List<String> across = new ArrayList<>();
    for (int i = 0; i < hashes.length; i++) {
      for (int j = i + 1; j < hashes.length; j++) {
        long score = NaiveLzjd.score(hashes[i], hashes[j]);
        assertEquals(score, digests.get(i).score(digests.get(j)));
        List<String> pair =
            score < threshold ? List.of() : List.of("n" + i + " n" + j + " " + score);
        within.addAll(pair);
        across.addAll(i < 50 && j >= 50 ? pair : List.of());
      }
    }
    List<String> found = new ArrayList<>();
    Digest.PairListener listener =
        (a, b, score) -> found.add(a.name() + " " + b.name() + " " + score);
    Digest.pairs(digests, threshold, Options.defaults().withThreads(2), listener);
    assertFalse(within.isEmpty());
    assertEquals(within, found);
    found.clear();
    Digest.pairs(
        digests.subList(0, 50), digests.subList(50, 800), threshold, Options.defaults(), listener);
    assertEquals(across, found);
    for (int count : new int[] {1, 7, 800}) {
      found.clear();
      Neighbours.top(count)
          .reaching(threshold)
          .within(digests, Options.defaults().withThreads(2), listener);
      assertEquals(best(hashes, count, threshold), found);
    }
  }

  /** Sorts all partners of each digest. The sort is stable, so a tie goes to the earlier one. */
  private static List<String> best(int[][] hashes, int count, int threshold) {
    List<String> best = new ArrayList<>();
    for (int i = 0; i < hashes.length; i++) {
      int row = i;
      long[] scores =
          Arrays.stream(hashes).mapToLong(each -> NaiveLzjd.score(hashes[row], each)).toArray();
      IntStream.range(0, hashes.length)
          .filter(j -> j != row && scores[j] >= threshold)
          .boxed()
          .sorted(Comparator.comparingLong(j -> -scores[j]))
          .limit(count)
          .forEach(j -> best.add("n" + row + " n" + j + " " + scores[j]));
    }
    return best;
  }
}

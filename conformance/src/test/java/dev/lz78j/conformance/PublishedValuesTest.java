package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.Lz78;
import dev.lz78j.codec.Phrases;
import dev.lz78j.codec.Slp;
import dev.lz78j.conformance.oracle.NaiveContainer;
import dev.lz78j.conformance.oracle.NaiveExpander;
import dev.lz78j.conformance.oracle.NaiveExpander.Rule;
import dev.lz78j.conformance.oracle.NaiveLz78;
import dev.lz78j.io.Options;
import dev.lz78j.io.Report;
import dev.lz78j.io.Source;
import dev.lz78j.io.Transcoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Values from the paper, from the OEIS and from other programs. They hold the oracle too. */
class PublishedValuesTest {
  private static final long F54_LENGTH = 86_267_571_272L;

  @Test
  void textOfThePaper() throws IOException {
    byte[] file = Agreement.assertLz78(Sample.ofText("paper", Texts.ascii("aaabaabbbaaaaaaaba$")));
    assertEquals("0a 1a 0b 2b 3b 2a 6a 3a 0$", spell(file));
  }

  @Test
  void grammarOfThePaper() throws IOException {
    Path grammar = Path.of("../examples/paper.grammar");
    byte[] text = Texts.ascii("aababaababaab");
    Sample sample = new Sample("figure", () -> Source.of(grammar), Options.defaults(), text);
    assertEquals("0a 1b 2a 3b 1a 0b", spell(Agreement.assertLz78(sample)));
  }

  @Test
  void lengthsOfTheFibonacciWordAreA187200() throws IOException {
    assertLengths(
        Texts.fibonacci(20), "1,1,2,2,3,4,2,3,3,4,3,4,4,5,5,4,5,5,6,6,5,5,6,6,7,7,7,8,7,6,8,9");
  }

  @Test
  void lengthsOfTheThueMorseWordAreA109337() throws IOException {
    assertLengths(
        Texts.thueMorse(14), "1,1,2,3,2,2,3,4,2,3,3,5,3,3,4,4,4,5,4,4,6,5,6,4,4,5,6,7,5,7,6,5");
  }

  @Test
  void lengthsOfPeriodicWordsHaveClosedForms() throws IOException {
    assertLengths(Texts.power('a', 'a', 16), join(IntStream.rangeClosed(1, 500)));
    IntStream a187180 = IntStream.range(2, 400).map(i -> (i + 2) / 4 * 2 + i % 2);
    assertLengths(Texts.power('a', 'b', 16), "1,1," + join(a187180));
  }

  @Test
  void f30() throws IOException {
    byte[] file = Agreement.assertLz78(Sample.ofGrammar("F30", Texts.fibonacci(30)));
    assertEquals(9_055, NaiveContainer.pairs(file).length);
    assertArrayEquals(file, Agreement.assertLz78(Sample.ofParse("F30", Texts.fibonacciParse(30))));
  }

  @Test
  void f42() throws IOException {
    assertCount(422_131, Sample.slp(Texts.fibonacci(42)));
  }

  @Test
  void thueMorsePrefixOf256Mebibytes() throws IOException {
    assertCount(620_398, Sample.slp(Texts.thueMorse(28)));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "INDEX"})
  void sixtyFourGibibytesOfOneByte(Engine engine) throws IOException {
    long count = 0;
    long covered = 0;
    try (Phrases phrases =
        Lz78.phrases(Sample.slp(Texts.power(0, 0, 35)), engine, Options.UNLIMITED)) {
      for (; phrases.next(); covered += phrases.length()) {
        assertEquals(Math.min(++count, (1L << 36) - covered), phrases.length());
        assertEquals(phrases.length() - 1, phrases.parent());
      }
    }
    assertEquals(370_728, count);
  }

  @Test
  void f54AsAGrammarAndAsAParse(@TempDir Path folder) throws IOException {
    Path parse = Files.write(folder.resolve("f.lz77"), Sample.rawLz77(Texts.fibonacciParse(54)));
    Path fromParse = folder.resolve("parse.lz78");
    Path fromGrammar = folder.resolve("grammar.lz78");
    Options options = Options.defaults().withDictionaryLimit(Options.UNLIMITED);
    for (Report report :
        List.of(
            Transcoder.transcode(parse, fromParse, options),
            Transcoder.transcode(Path.of("../examples/fibonacci.grammar"), fromGrammar, options))) {
      assertEquals(19_785_932, report.phrases());
      assertEquals(F54_LENGTH, report.length());
      assertEquals(Engine.INDEX, report.engine());
    }
    assertEquals(-1, Files.mismatch(fromParse, fromGrammar));
    assertEquals(F54_LENGTH, Transcoder.test(Source.of(fromGrammar), Options.defaults()));
  }

  @Test
  void lastKilobyteOfF54() throws IOException {
    // Fk ends with Fk-2.
    byte[] f20 = NaiveExpander.expand(Texts.fibonacci(20), 255 + 18);
    ByteArrayOutputStream tail = new ByteArrayOutputStream();
    Source f54 = Source.of(Sample.slp(Texts.fibonacci(54)));
    assertEquals(1024, Transcoder.extract(f54, F54_LENGTH - 1024, 2048, tail, Options.defaults()));
    assertArrayEquals(Arrays.copyOfRange(f20, f20.length - 1024, f20.length), tail.toByteArray());
  }

  private static void assertCount(int expected, Slp grammar) throws IOException {
    byte[] first = null;
    for (Engine engine : Engine.values()) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Transcoder.transcode(Source.of(grammar), out, Options.defaults().withEngine(engine));
      first = first == null ? out.toByteArray() : first;
      assertArrayEquals(first, out.toByteArray(), engine.name());
    }
    assertEquals(expected, NaiveContainer.pairs(first).length);
    assertEquals(expected, Lz78.count(grammar));
  }

  private static void assertLengths(List<Rule> rules, String expected) throws IOException {
    long[] pairs = NaiveContainer.pairs(Agreement.assertLz78(Sample.ofGrammar("word", rules)));
    IntStream lengths = Arrays.stream(NaiveLz78.lengths(pairs, Options.UNLIMITED));
    assertEquals(expected, join(lengths.limit(expected.split(",", -1).length)));
  }

  private static String join(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).collect(Collectors.joining(","));
  }

  private static String spell(byte[] file) throws IOException {
    return Arrays.stream(NaiveContainer.pairs(file))
        .mapToObj(pair -> pair / 256 + Character.toString((int) (pair % 256)))
        .collect(Collectors.joining(" "));
  }
}

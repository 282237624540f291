package dev.lz78j.conformance;

import static dev.lz78j.conformance.Agreement.assertLz78;
import static dev.lz78j.conformance.Agreement.assertZ;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Slp;
import dev.lz78j.conformance.oracle.NaiveContainer;
import dev.lz78j.conformance.oracle.NaiveExpander.Token;
import dev.lz78j.conformance.oracle.NaiveLz78;
import dev.lz78j.io.Lz78OutputStream;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every engine against the naive factorizer, on texts that are made to be awkward. */
class FactorizationTest {
  @Test
  void emptyText() throws IOException {
    Slp empty = Slp.builder().build(Slp.EMPTY);
    for (Sample sample :
        List.of(
            new Sample("grammar", () -> Source.of(empty), Options.defaults(), new byte[0]),
            Sample.ofParse("parse", List.of()),
            Sample.ofText("text", new byte[0]))) {
      assertLz78(sample);
      assertZ(sample, 16);
    }
  }

  @Test
  void everyBinaryStringUpToLengthTwelve() throws IOException {
    for (int bits = 2; bits < 1 << 13; bits++) {
      String text = Integer.toBinaryString(bits).substring(1);
      Slp.Builder builder = Slp.builder();
      Slp grammar = builder.build(builder.sequence(text.chars().toArray()));
      Sample sample =
          new Sample(text, () -> Source.of(grammar), Options.defaults(), Texts.ascii(text));
      assertLz78(sample);
      assertLz78(sample, 1 + bits % 5);
      assertZ(sample, 10);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 256})
  void randomGrammars(int letters) throws IOException {
    Random random = new Random(letters);
    for (int round = 0; round < 120; round++) {
      int reach = 2 << round % 8;
      int length = 2 << random.nextInt(16);
      assertAll(
          random, Sample.ofGrammar("#" + round, Texts.grammar(random, letters, reach, length)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 256})
  void randomParsesWithOverlappingCopies(int letters) throws IOException {
    Random random = new Random(letters);
    for (int round = 0; round < 120; round++) {
      List<Token> tokens = Texts.parse(random, letters, 1 + random.nextInt(200), 2 << round % 13);
      assertAll(random, Sample.ofParse("#" + round, tokens));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 1", "4, 0.5"})
  void combsAMillionRulesDeep(int letters, double leftShare) throws IOException {
    Random random = new Random(letters);
    assertLz78(Sample.ofGrammar("comb", Texts.comb(random, letters, leftShare, 1_000_000)));
  }

  @Test
  void textsThatEndAtEveryOffsetOfAPhrase() throws IOException {
    Random random = new Random(1);
    for (List<Token> tokens :
        List.of(
            Texts.fibonacciParse(18),
            Texts.allPrefixes(Texts.noise(random, 2, 45)),
            Texts.growingRuns(random, 1, 40, 8))) {
      for (int length = 1; length <= 1000; length++) {
        Sample sample = Sample.ofParse(length + " bytes", Texts.prefix(tokens, length));
        assertLz78(sample);
        assertZ(sample, 10);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 256})
  void textsWithLongClimbs(int letters) throws IOException {
    Random random = new Random(letters);
    assertAll(
        random, Sample.ofParse("prefixes", Texts.allPrefixes(Texts.noise(random, letters, 900))));
    assertAll(random, Sample.ofParse("runs", Texts.growingRuns(random, letters, 1, 900)));
    assertAll(random, Sample.ofParse("long runs", Texts.growingRuns(random, letters, 301, 60)));
  }

  @Test
  void restartsAtEveryTinyLimit() throws IOException {
    Random random = new Random(2);
    Sample word = Sample.ofGrammar("F20", Texts.fibonacci(20));
    Sample run = Sample.ofGrammar("run", Texts.power(0, 0, 12));
    Sample parse = Sample.ofParse("parse", Texts.parse(random, 4, 100, 300));
    for (int limit = 1; limit <= 70; limit++) {
      assertLz78(word, limit);
      assertLz78(run, limit);
      assertLz78(parse, limit);
    }
  }

  @Test
  void flushesChangeNoPhrase() throws IOException {
    Random random = new Random(3);
    byte[] text = Texts.concat(Texts.prose(random, 30_000), new byte[30_000]);
    for (int limit : new int[] {1, 7, 1000, Options.UNLIMITED}) {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      try (OutputStream out =
          new Lz78OutputStream(file, Options.defaults().withDictionaryLimit(limit))) {
        for (int done = 0, count; done < text.length; done += count) {
          count = Math.min(random.nextInt(40), text.length - done);
          out.write(text, done, count);
          out.flush();
        }
      }
      assertArrayEquals(NaiveLz78.pairs(text, limit), NaiveContainer.pairs(file.toByteArray()));
      assertArrayEquals(text, NaiveContainer.text(file.toByteArray()));
    }
  }

  @Test
  void scannerIsExactOrRefusesAtEveryMemoryLimit() throws IOException {
    Sample sample = Sample.ofText("prose", Texts.prose(new Random(4), 1 << 20));
    byte[] expected = assertLz78(sample);
    Options options =
        sample.options().withEngine(Engine.SCAN).withDictionaryLimit(Options.UNLIMITED);
    int refusals = 0;
    int successes = 0;
    for (long limit = 1 << 20; limit < 1 << 24; limit += limit / 8) {
      try {
        Agreement.assertWrites(expected, sample, options.withMemoryLimit(limit));
        successes++;
      } catch (LimitExceededException e) {
        assertEquals(LimitExceededException.Limit.MEMORY, e.limit());
        refusals++;
      }
    }
    assertTrue(refusals > 0 && successes > 0, refusals + " refusals, " + successes + " successes");
  }

  private static void assertAll(Random random, Sample sample) throws IOException {
    assertLz78(sample);
    assertLz78(sample, 1 + random.nextInt(300));
    assertZ(sample, 10 + random.nextInt(7));
  }
}

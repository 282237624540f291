package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Request;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The heap is shared, so another job may take memory at any moment. That changes no phrase. */
class LostMemoryTest {
  private static final long LIMIT = 128 << 20;

  static Stream<Scheme> schemes() {
    return Stream.of(
        new Scheme.Lz78(Integer.MAX_VALUE),
        new Scheme.Lz78(50_000),
        new Scheme.Lzw(16),
        new Scheme.Lzjd());
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void anIndexMayBeCalledInAfterAnyPhrase(Scheme scheme) throws IOException {
    Slp grammar = Sample.slp(Texts.grammar(new Random(1), 2, 60, 4_000_000));
    long[] expected = scanned(scheme, grammar.extract(0, (int) grammar.length()));
    int count = expected.length;
    for (int given : new int[] {1, count / 3, count * 9 / 10, count}) {
      MemoryBudget memory = new MemoryBudget(LIMIT);
      LongStream.Builder found = LongStream.builder();
      try (Factorization phrases =
          Factorization.of(grammar, new Request(scheme, Engine.AUTO, memory))) {
        PhraseBatch batch = new PhraseBatch();
        for (int done = 0; phrases.next(batch); done += batch.size()) {
          for (int i = 0; i < batch.size(); i++) {
            found.add(batch.value(i));
          }
          if (done < given && given <= done + batch.size()) {
            Crowd.callInLoans(memory);
          }
        }
        assertTrue(phrases.tally().indexed() > 0);
      }
      assertArrayEquals(expected, found.build().toArray(), "after phrase " + given);
    }
  }

  @Test
  void theFinderMayBeRefusedThePageThatDecidesItsTrial() throws IOException {
    Random random = new Random(1);
    byte[] text = Texts.revisions(random, Texts.prose(random, 3000), 0, 12 << 20);
    Scheme scheme = new Scheme.Lz78(Integer.MAX_VALUE);
    long[] expected = scanned(scheme, text);
    int[] lastOfTrial = {0};
    ByteArrayInputStream rehearsal = new ByteArrayInputStream(text);
    TextSource observed =
        (target, offset, length) -> {
          lastOfTrial[0] = Stage.current() == Stage.TRIAL ? rehearsal.available() : lastOfTrial[0];
          return rehearsal.read(target, offset, length);
        };
    Request request = new Request(scheme, Engine.AUTO, new MemoryBudget(LIMIT));
    try (Factorization phrases = Factorization.of(observed, request)) {
      new Found().drain(phrases);
      assertTrue(phrases.tally().indexed() > 0);
    }

    MemoryBudget memory = new MemoryBudget(LIMIT);
    MemoryBudget others = memory.account("others");
    ByteArrayInputStream in = new ByteArrayInputStream(text);
    TextSource crowded =
        (target, offset, length) -> {
          others.close();
          if (in.available() == lastOfTrial[0]) {
            others.reserve(memory.availableForSpeed() - 100_000);
          }
          return in.read(target, offset, length);
        };
    try (Factorization phrases =
        Factorization.of(crowded, new Request(scheme, Engine.AUTO, memory))) {
      assertArrayEquals(expected, new Found().drain(phrases).values());
    }
  }

  private static long[] scanned(Scheme scheme, byte[] text) throws IOException {
    Request request = new Request(scheme, Engine.SCAN, new MemoryBudget(LIMIT));
    try (Factorization phrases = Factorization.of(new ByteArrayInputStream(text)::read, request)) {
      return new Found().drain(phrases).values();
    }
  }
}

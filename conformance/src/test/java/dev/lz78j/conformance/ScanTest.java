package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.scan.Scanner;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.conformance.oracle.NaiveLz78;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scanner in each of its tries, and on its way from one to the other. */
class ScanTest {
  private static final int UNLIMITED = Integer.MAX_VALUE;
  private static final long AMPLE = 1L << 30;

  private final Random random = new Random(1978);

  @Test
  void agreesWithTheDefinitionWhateverTheAlphabetLimitAndPieces() throws IOException {
    // Some limits are just below, at and above the sizes at which a table grows.
    int[] limits = {1, 2, 79, 80, 81, 160, 320, 321, 5000, UNLIMITED};
    for (int round = 0; round < 400; round++) {
      int length = 1 + random.nextInt(2 << random.nextInt(17));
      byte[] text = Texts.noise(random, 1 << random.nextInt(9), length);
      int piece = 1 << random.nextInt(18);
      // After a long run, the scanner is in the chunk trie.
      byte[] run = new byte[round % 7 == 0 ? 700_000 : 0];
      assertExact(
          Texts.concat(run, text),
          limits[round % limits.length],
          new MemoryBudget(AMPLE),
          () -> 1 + random.nextInt(piece));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 700, 1 << 20})
  void shortPhrasesAreFoundAgainAfterLongOnes(int piece) throws IOException {
    for (int limit : new int[] {900, 6000, UNLIMITED}) {
      byte[] noise = Texts.noise(random, 16, 20_000);
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      text.writeBytes(noise);
      text.writeBytes(new byte[1_000_000]);
      text.writeBytes(noise);
      assertExact(
          text.toByteArray(), limit, new MemoryBudget(AMPLE), () -> 1 + random.nextInt(piece));
    }
  }

  @Test
  void thirteenBytesAPhraseAreEnough() throws IOException {
    byte[] text = Texts.noise(random, 256, 600_000);
    for (int limit : new int[] {1 << 16, UNLIMITED}) {
      long least = 13L * Math.min(limit, NaiveLz78.pairs(text, limit).length) + (1 << 16);
      for (long memory = least; memory < 4 * least; memory += least / 2) {
        assertExact(text, limit, new MemoryBudget(memory), () -> 1 << 20);
      }
    }
  }

  /** The need comes between two pieces, and so inside a phrase. */
  @Test
  void aTrieThatIsCalledInChangesNoPhrase() throws IOException {
    byte[] noise = Texts.noise(random, 4, 300_000);
    byte[] text = Texts.concat(noise, new byte[1_500_000], noise, Texts.prose(random, 400_000));
    for (int limit : new int[] {5000, UNLIMITED}) {
      MemoryBudget memory = new MemoryBudget(16 << 20);
      int[] calls = {0};
      IntSupplier pieces =
          () -> {
            if (random.nextInt(20) == 0) {
              try (MemoryBudget need = memory.account("a need")) {
                long before = memory.used();
                assertDoesNotThrow(() -> need.reserve(need.available()));
                calls[0] += memory.used() - need.used() < before ? 1 : 0;
              }
            }
            return 1 + random.nextInt(20_000);
          };
      assertExact(text, limit, memory, pieces);
      assertTrue(calls[0] > 1, calls[0] + " times");
    }
  }

  @Test
  void aFullDictionaryOfShortPhrasesTakesEighteenBytesEach() throws IOException {
    int limit = 1 << 18;
    MemoryBudget memory = new MemoryBudget(AMPLE);
    byte[] text = Texts.noise(random, 256, 1_000_000);
    assertTrue(assertExact(text, limit, memory, () -> 1 << 20) > limit);
    long slack = 1 << 17;
    assertTrue(memory.used() <= 18L * limit + slack, memory.used() + " bytes");
  }

  /** Feeds the text in pieces of the given lengths, and returns the number of phrases. */
  private static int assertExact(byte[] text, int limit, MemoryBudget memory, IntSupplier pieces)
      throws IOException {
    Scanner scanner = Scanner.of(new Checkpoint(new Scheme.Lz78(limit), memory), memory);
    Found found = new Found();
    found.scan(scanner, Texts.inPieces(text, pieces));
    found.finish(scanner);
    long[] expected = NaiveLz78.pairs(text, limit);
    assertArrayEquals(expected, found.values());
    assertArrayEquals(NaiveLz78.lengths(expected, limit), found.lengths());
    return expected.length;
  }
}

package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.support.MemoryBudget;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The scanner in each of its two tries, and on its way from one to the other. */
class ScanTest {
  private static final int UNLIMITED = Integer.MAX_VALUE;
  private static final long AMPLE = 1L << 30;

  private final Random random = new Random(1978);

  @ParameterizedTest
  @EnumSource
  void agreesWithTheDefinitionWhateverTheAlphabetLimitAndPieces(Scans scans) throws IOException {
    // Some limits are just below, at and above the sizes at which a table grows.
    int[] limits = {1, 2, 79, 80, 81, 160, 320, 321, 5000, UNLIMITED};
    for (int round = 0; round < 400; round++) {
      int length = 1 + random.nextInt(2 << random.nextInt(17));
      byte[] text = Texts.noise(random, 1 << random.nextInt(9), length);
      int piece = 1 << random.nextInt(18);
      scans.assertExact(
          text,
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
      Scans.AS_USUAL.assertExact(
          text.toByteArray(), limit, new MemoryBudget(AMPLE), () -> 1 + random.nextInt(piece));
    }
  }

  @Test
  void anyMemoryThatDoesForTheChunkTrieDoesForTheUsualStart() throws IOException {
    byte[] text = Texts.noise(random, 256, 1_500_000);
    for (int limit : new int[] {1 << 19, UNLIMITED}) {
      for (int mebibytes = 14; mebibytes <= 44; mebibytes += 10) {
        for (Scans scans : Scans.values()) {
          scans.assertExact(text, limit, new MemoryBudget(mebibytes << 20), () -> 1 << 20);
        }
      }
    }
  }

  @Test
  void aFullDictionaryOfShortPhrasesTakesEighteenBytesEach() throws IOException {
    int limit = 1 << 18;
    MemoryBudget memory = new MemoryBudget(AMPLE);
    byte[] text = Texts.noise(random, 256, 1_000_000);
    assertTrue(Scans.AS_USUAL.assertExact(text, limit, memory, () -> 1 << 20) > limit);
    long reference = 1 << 17;
    assertTrue(memory.used() <= 18L * limit + reference, memory.used() + " bytes");
  }
}

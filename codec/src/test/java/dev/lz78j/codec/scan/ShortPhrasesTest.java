package dev.lz78j.codec.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.text.MemoryBudget;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortPhrasesTest {
  private static final int UNLIMITED = Integer.MAX_VALUE;
  private static final long AMPLE = 1 << 28;

  @Test
  void noiseStaysUnlessItRepeats() throws IOException {
    byte[] text = noise(1_000_000);
    MemoryBudget memory = new MemoryBudget(AMPLE);
    assertEquals(text.length, scanWhilePossible(new ShortPhrases(UNLIMITED, memory), text, 0));
    assertEquals(0, scanWhilePossible(new ShortPhrases(UNLIMITED, memory), text, 1_000_000));
  }

  @Test
  void longPhrasesAreHandedOverAtTheEndOfOne() throws IOException {
    ShortPhrases phrases = new ShortPhrases(UNLIMITED, new MemoryBudget(AMPLE));
    int end = scanWhilePossible(phrases, new byte[2_000_000], 0);
    int size = phrases.handOver().size();
    assertTrue(end < 1_000_000, "only after " + end + " bytes");
    assertEquals(size * (size + 1) / 2, end);
  }

  @Test
  void aHandOverForWantOfMemoryComesWhileAChunkTrieFits() throws IOException {
    MemoryBudget memory = new MemoryBudget(4 << 20);
    ShortPhrases phrases = new ShortPhrases(UNLIMITED, memory);
    byte[] text = noise(1_000_000);
    assertTrue(scanWhilePossible(phrases, text, 0) < text.length);
    long size = phrases.handOver().size();
    assertTrue(memory.available() > (ChunkTrie.PHRASE_BYTES + Integer.BYTES) * size);
  }

  /** After few phrases the crowd forms while the table is built, after many while it is walked. */
  @ParameterizedTest
  @ValueSource(ints = {0, 400})
  void craftedCollisionsChangeNoPhrase(int phrasesBefore) throws IOException {
    Crowd crowd = new Crowd(phrasesBefore);
    byte[] text = crowd.text();
    ShortPhrases phrases = new ShortPhrases(UNLIMITED, new MemoryBudget(AMPLE));
    assertTrue(scanWhilePossible(phrases, text, 0) < text.length);
    assertFalse(phrases.makeRoom());

    Scanner scanner = Scanner.of(new Scheme.Lz78(UNLIMITED), new MemoryBudget(AMPLE));
    ScanEngine engine = new ScanEngine(scanner, new ByteArrayInputStream(text)::read);
    List<Long> found = new ArrayList<>();
    for (PhraseBatch batch = new PhraseBatch(); engine.next(batch); ) {
      for (int i = 0; i < batch.size(); i++) {
        found.add(batch.value(i));
      }
    }
    assertEquals(crowd.pairs(), found);
  }

  /** Returns where a scanner would hand over, or the end of the text. */
  private static int scanWhilePossible(ShortPhrases phrases, byte[] text, long repeated)
      throws IOException {
    int at = 0;
    while (at < text.length && !phrases.isOutgrown(repeated) && phrases.makeRoom()) {
      at = phrases.scan(text, at, Math.min(text.length, at + 10_000), new PhraseBatch());
    }
    return at;
  }

  private static byte[] noise(int length) {
    byte[] text = new byte[length];
    new Random(1).nextBytes(text);
    return text;
  }
}

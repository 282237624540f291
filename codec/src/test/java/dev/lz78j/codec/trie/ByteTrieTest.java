package dev.lz78j.codec.trie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Request;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteTrieTest {
  private static final int UNLIMITED = Integer.MAX_VALUE;
  private static final long AMPLE = 1 << 28;

  private final MemoryBudget ample = new MemoryBudget(AMPLE);

  @Test
  void noiseStays() throws IOException {
    byte[] text = noise(1_000_000);
    assertEquals(text.length, scanWhilePossible(text, new Dictionary(ample), ample));
  }

  @Test
  void longPhrasesAreHandedOver() throws IOException {
    int end = scanWhilePossible(new byte[2_000_000], new Dictionary(ample), ample);
    assertTrue(end < 1_000_000, "only after " + end + " bytes");
  }

  /** After few phrases the crowd forms while the table is built, after many while it is walked. */
  @ParameterizedTest
  @ValueSource(ints = {0, 800})
  void craftedCollisionsChangeNoPhrase(int phrasesBefore) throws IOException {
    Crowd crowd = new Crowd(phrasesBefore);
    byte[] text = crowd.text();
    assertTrue(scanWhilePossible(text, new Dictionary(ample), ample) < text.length);

    Request job = new Request(new Scheme.Lz78(UNLIMITED), Engine.SCAN, ample);
    List<Long> found = new ArrayList<>();
    try (Factorization phrases = Factorization.of(new ByteArrayInputStream(text)::read, job)) {
      for (PhraseBatch batch = new PhraseBatch(); phrases.next(batch); ) {
        for (int i = 0; i < batch.size(); i++) {
          found.add(batch.value(i));
        }
      }
    }
    assertEquals(crowd.pairs(), found);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 800})
  void numbersOutlastGrowthACrowdAndTheHandOver(int phrasesBefore) throws IOException {
    Crowd crowd = new Crowd(phrasesBefore);
    Dictionary dictionary = new Dictionary(ample);
    scanWhilePossible(crowd.text(), dictionary, ample);
    ChunkTrie successor = new ChunkTrie(UNLIMITED, ample);
    successor.load(dictionary);
    assertTrue(dictionary.size() > phrasesBefore);
    for (int i = 0; i <= dictionary.size(); i++) {
      assertEquals(i, labelAt(successor, crowd.phrases().get(i)));
    }
  }

  /** Returns where a scanner would hand over, or the end of the text. */
  private static int scanWhilePossible(byte[] text, Dictionary dictionary, MemoryBudget memory)
      throws IOException {
    int at = 0;
    try (ByteTrie trie = new ByteTrie(UNLIMITED, dictionary, memory)) {
      while (at < text.length && trie.prepare()) {
        at = trie.descend(text, at, text.length);
        if (at < text.length) {
          dictionary.add(trie.label(), text[at]);
          trie.add(text[at++], dictionary.size());
          trie.moveToRoot();
        }
      }
    }
    return at;
  }

  private static int labelAt(ChunkTrie trie, byte[] phrase) {
    trie.moveToRoot();
    byte[] padded = Arrays.copyOf(phrase, phrase.length + ChunkTrie.CHUNK);
    assertEquals(phrase.length, trie.descend(padded, 0, phrase.length));
    return trie.label();
  }

  private static byte[] noise(int length) {
    byte[] text = new byte[length];
    new Random(1).nextBytes(text);
    return text;
  }
}

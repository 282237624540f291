package dev.lz78j.codec.trie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.scan.Scanner;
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

  @Test
  void noiseStays() throws IOException {
    byte[] text = noise(1_000_000);
    ByteTrie trie = new ByteTrie(UNLIMITED, new MemoryBudget(AMPLE));
    assertEquals(text.length, scanWhilePossible(trie, text));
  }

  @Test
  void longPhrasesAreHandedOver() throws IOException {
    ByteTrie trie = new ByteTrie(UNLIMITED, new MemoryBudget(AMPLE));
    int end = scanWhilePossible(trie, new byte[2_000_000]);
    assertTrue(end < 1_000_000, "only after " + end + " bytes");
  }

  @Test
  void aHandOverForWantOfMemoryComesWhileAChunkTrieFits() throws IOException {
    MemoryBudget memory = new MemoryBudget(4 << 20);
    ByteTrie trie = new ByteTrie(UNLIMITED, memory);
    byte[] text = noise(1_000_000);
    assertTrue(scanWhilePossible(trie, text) < text.length);
    ChunkTrie successor = new ChunkTrie(UNLIMITED, memory);
    trie.handOver(successor);
    assertEquals(1, labelAt(successor, new byte[] {text[0]}));
  }

  /** After few phrases the crowd forms while the table is built, after many while it is walked. */
  @ParameterizedTest
  @ValueSource(ints = {0, 400})
  void craftedCollisionsChangeNoPhrase(int phrasesBefore) throws IOException {
    Crowd crowd = new Crowd(phrasesBefore);
    byte[] text = crowd.text();
    ByteTrie trie = new ByteTrie(UNLIMITED, new MemoryBudget(AMPLE));
    assertTrue(scanWhilePossible(trie, text) < text.length);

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

  @ParameterizedTest
  @ValueSource(ints = {0, 400})
  void labelsOutlastGrowthACrowdAndTheHandOver(int phrasesBefore) throws IOException {
    List<byte[]> phrases = new Crowd(phrasesBefore).phrases();
    MemoryBudget memory = new MemoryBudget(AMPLE);
    ByteTrie trie = new ByteTrie(UNLIMITED, memory);
    // What an earlier dictionary has left in the slots must not count.
    scanWhilePossible(trie, noise(300));
    trie.clear();
    trie.relabel(labelFor(0));
    int count = 1;
    for (; trie.prepare(); count++) {
      byte[] phrase = phrases.get(count);
      trie.descend(phrase, 0, phrase.length);
      trie.add(phrase[phrase.length - 1], labelFor(count));
      trie.moveToRoot();
    }
    ChunkTrie successor = new ChunkTrie(UNLIMITED, memory);
    trie.handOver(successor);
    for (int i = 0; i < count; i++) {
      assertEquals(labelFor(i), labelAt(successor, phrases.get(i)));
    }
  }

  @Test
  void aWholeTwigCanMoveInBelowANodeThatHasNoSlot() throws IOException {
    MemoryBudget memory = new MemoryBudget(AMPLE);
    ByteTrie trie = new ByteTrie(UNLIMITED, memory);
    trie.relabel(labelFor(0));
    // It has more nodes than the first table has slots.
    byte[] path = noise(Twigs.MAX_DEPTH + 1);
    for (int i = 0; i < path.length; i++) {
      assertEquals(i, trie.descend(path, i, path.length));
      trie.add(path[i], labelFor(i + 1));
      assertEquals(labelFor(i + 1), trie.label());
    }
    trie.moveToRoot();
    assertFalse(trie.prepare());
    ChunkTrie successor = new ChunkTrie(UNLIMITED, memory);
    trie.handOver(successor);
    for (int i = 0; i <= path.length; i++) {
      assertEquals(labelFor(i), labelAt(successor, Arrays.copyOf(path, i)));
    }
  }

  /** Returns where a scanner would hand over, or the end of the text. */
  private static int scanWhilePossible(ByteTrie trie, byte[] text) throws IOException {
    int at = 0;
    for (int phrase = 1; at < text.length && trie.prepare(); phrase++) {
      at = trie.descend(text, at, text.length);
      if (at < text.length) {
        trie.add(text[at++], phrase);
        trie.moveToRoot();
      }
    }
    return at;
  }

  private static int labelFor(int number) {
    return -2 - 3 * number;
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

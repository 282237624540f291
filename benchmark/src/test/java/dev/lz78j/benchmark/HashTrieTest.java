package dev.lz78j.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.conformance.oracle.NaiveLz78;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HashTrieTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {500, 40_000, HashTrie.DICTIONARY_LIMIT})
  void agreesWithTheOracle(int limit) throws IOException {
    Inputs inputs = new Inputs(List.of(), folder, 1);
    byte[] noise = new byte[200_000];
    new Random(1).nextBytes(noise);
    byte[][] texts = {
      new byte[0],
      new byte[5],
      noise,
      InputsTest.text(inputs.thueMorse(20)),
      InputsTest.text(inputs.dna("dna-", 0.6, 1000))
    };
    for (byte[] text : texts) {
      long[] pairs = NaiveLz78.pairs(text, limit);
      String summary = HashTrie.factorize(new ByteArrayInputStream(text), limit);
      assertEquals(HashTrie.summarize(pairs, limit), summary);
      assertTrue(summary.startsWith(pairs.length + " phrases"), summary);
    }
  }

  @Test
  void summaryTellsOrderAndParents() {
    String summary = HashTrie.summarize(new long[] {'a', 'b', 256 + 'c'}, 10);
    assertNotEquals(summary, HashTrie.summarize(new long[] {'b', 'a', 512 + 'c'}, 10));
    assertNotEquals(summary, HashTrie.summarize(new long[] {'a', 'b', 512 + 'c'}, 10));
  }
}

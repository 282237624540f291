package dev.lz78j.conformance.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.lz78j.conformance.oracle.NaiveLz78;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {500, 40_000, Baseline.DICTIONARY_LIMIT})
  void trieAgreesWithTheOracle(int limit) throws Exception {
    Inputs inputs = new Inputs(folder, folder, 1);
    for (byte[] text :
        new byte[][] {
          new byte[0], new byte[5], text(inputs.fibonacci(25)), text(inputs.dna(0.6))
        }) {
      assertEquals(
          PairDigest.of(NaiveLz78.pairs(text, limit)).toString(),
          TextbookTrie.factorize(new ByteArrayInputStream(text), limit).toString());
    }
  }

  @Test
  void grammarsDeriveTheWordsTheyAreNamedFor() throws IOException {
    Inputs inputs = new Inputs(folder, folder, 1);
    assertEquals("abaababaabaab", new String(text(inputs.fibonacci(7)), US_ASCII));
    assertEquals(
        "abbabaabbaababbabaababbaabbabaab", new String(text(inputs.thueMorse(5)), US_ASCII));
  }

  @Test
  void digestTellsTheOrderOfPairs() {
    assertNotEquals(
        PairDigest.of(new long[] {97, 98}).toString(),
        PairDigest.of(new long[] {98, 97}).toString());
  }

  private static byte[] text(Input input) throws IOException {
    try (InputStream in = Baseline.open(input.file())) {
      return in.readAllBytes();
    }
  }
}

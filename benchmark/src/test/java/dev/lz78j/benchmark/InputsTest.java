package dev.lz78j.benchmark;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
  @TempDir Path folder;
  private Inputs inputs;

  @BeforeEach
  void withoutCorpus() throws IOException {
    inputs = new Inputs(List.of(folder.resolve("corpus")), folder, 1);
  }

  @Test
  void grammarsDeriveTheWordsTheyAreNamedFor() throws IOException {
    assertEquals("abaababaabaab", new String(text(inputs.fibonacci(7)), US_ASCII));
    assertEquals(86_267_571_272L, inputs.fibonacciLength(54));
    assertEquals(
        "abbabaabbaababbabaababbaabbabaab", new String(text(inputs.thueMorse(5)), US_ASCII));
  }

  @Test
  void prefixOfGeneratedTextIsLabelledGenerated() throws IOException {
    Specimen prefix = inputs.dna("dna-", 0.1, 1000).prefix(10_000);
    assertArrayEquals(Arrays.copyOf(text(inputs.dna("dna-", 0.1, 1000)), 10_000), text(prefix));
    assertEquals("`dna-100kB-first-10kB` (generated)", prefix.label());
    assertEquals("`genomes.gz`", inputs.genomes().gzip().label());
  }

  @Test
  void textOfTheCorpusIsFoundOnceItIsThere() throws IOException {
    assertThrows(Unavailable.class, () -> inputs.history().get());
    assertFalse(Files.exists(folder.resolve("history")));
    Files.writeString(Files.createDirectory(folder.resolve("corpus")).resolve("history"), "abc");
    assertEquals("abc", Files.readString(inputs.history().get()));
  }

  @Test
  void unwrappingLeavesOneLineForEachSequence() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Texts.unwrap(Files.writeString(folder.resolve("fasta"), ">0\nAC\nGT\n>1\nTT\nA\n"), out);
    assertEquals(">0\nACGT\n>1\nTTA\n", out.toString(US_ASCII));
  }

  @Test
  void eachRevisionEditsTheOneBefore() throws IOException {
    String source = IntStream.range(10_000, 99_999).mapToObj(i -> i + "\n").collect(joining());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Texts.writeRevisions(source.getBytes(US_ASCII), 100, 20 * 600, out);
    List<String> lines = out.toString(US_ASCII).lines().toList();
    assertEquals(2000, lines.size());
    for (int start = 100; start < lines.size(); start += 100) {
      List<String> before = lines.subList(start - 100, start);
      long added =
          lines.subList(start, start + 100).stream().filter(line -> !before.contains(line)).count();
      assertTrue(added >= 1 && added <= 9, added + " new lines");
    }
  }

  static byte[] text(Specimen input) throws IOException {
    try (InputStream in = PeerDecoders.open(input.get())) {
      return in.readAllBytes();
    }
  }
}

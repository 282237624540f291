package dev.lz78j.io;

import static dev.lz78j.io.Samples.bytes;
import static dev.lz78j.io.Samples.concat;
import static dev.lz78j.io.Samples.gzip;
import static dev.lz78j.io.Samples.noise;
import static dev.lz78j.io.Samples.prose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DistancesTest {
  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource(Engine.class)
  void equalsTheFormulaOnTextbookCounts(Engine engine) throws IOException {
    List<byte[]> texts = List.of(prose(3000), prose(2000), noise(500), bytes("abab"), new byte[0]);
    List<Path> files =
        List.of(
            file("a.gz", gzip(texts.get(0))),
            file("b.lz78", Samples.lz78(texts.get(1), Options.defaults(), 700)),
            file("noise", texts.get(2)),
            file("c.grammar", bytes("A -> \"ab\"\nS -> A A\n")),
            file("empty", texts.get(4)));
    for (int threads : new int[] {1, 3}) {
      double[][] matrix =
          Distances.matrix(files, Options.defaults().withEngine(engine).withThreads(threads));
      assertEquals(List.of(), Samples.libraryThreads());
      for (int i = 0; i < texts.size(); i++) {
        for (int j = 0; j < texts.size(); j++) {
          double x = Samples.phraseCount(texts.get(i));
          double y = Samples.phraseCount(texts.get(j));
          double xy = Samples.phraseCount(concat(texts.get(i), texts.get(j)));
          assertEquals(x + y == 0 ? 0 : (xy - Math.min(x, y)) / Math.max(x, y), matrix[i][j]);
        }
      }
    }
  }

  @Test
  void pairsThatDoNotFitSideBySideRunAlone() throws IOException {
    Options options = Options.defaults();
    byte[] lz78 = Samples.lz78(noise(30_000), options, 30_000);
    List<Path> files = Collections.nCopies(3, file("noise.lz78", lz78));
    assertArrayEquals(
        Distances.matrix(files, options),
        Distances.matrix(files, options.withThreads(12).withMemoryLimit(12 << 20)));
  }

  @Test
  void aFailureNamesItsFileAndKeepsItsType() throws IOException {
    Path good = file("good", prose(100));
    Path cut = file("cut.gz", Arrays.copyOf(gzip(prose(1000)), 50));
    Options options = Options.defaults();
    Samples.assertBegins(
        cut + ": bad gzip",
        assertThrows(
            CorruptInputException.class, () -> Distances.matrix(List.of(good, cut), options)));
    Samples.assertBegins(
        good + ": ",
        Samples.assertExceeds(
            Limit.LENGTH, () -> Distances.matrix(List.of(good), options.withMaxLength(99))));
    assertEquals(1, Distances.matrix(List.of(good), options.withMaxLength(100)).length);
    Samples.assertInterruptible(() -> Distances.matrix(List.of(good), options.withThreads(2)));
  }

  private Path file(String name, byte[] content) throws IOException {
    return Files.write(directory.resolve(name), content);
  }
}

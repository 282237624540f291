package dev.lz78j.io;

import static dev.lz78j.io.Samples.bytes;
import static dev.lz78j.io.Samples.concat;
import static dev.lz78j.io.Samples.gzip;
import static dev.lz78j.io.Samples.noise;
import static dev.lz78j.io.Samples.prose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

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

  /** The decoded texts are kept where they fit, and must give way to the dictionaries. */
  @Test
  void moreMemoryNeverMakesAMatrixFail() throws IOException {
    ByteArrayOutputStream xz = new ByteArrayOutputStream();
    try (OutputStream out = new XZOutputStream(xz, new LZMA2Options(0))) {
      out.write(concat(noise(150_000), new byte[900_000]));
    }
    List<Path> files = Collections.nCopies(2, file("a.xz", xz.toByteArray()));
    double[][] expected = Distances.matrix(files, Options.defaults());
    int successes = 0;
    for (int megabytes = 1; megabytes <= 12; megabytes++) {
      Options options =
          Options.defaults().withThreads(1 + megabytes % 2).withMemoryLimit(megabytes << 20);
      try {
        assertArrayEquals(expected, Distances.matrix(files, options));
        successes++;
      } catch (LimitExceededException e) {
        assertEquals(0, successes, e.getMessage());
      }
    }
    assertTrue(successes > 0 && successes < 12, successes + " limits were enough");
  }

  @Test
  void aTextWarnsOnceAndProgressReachesTheEnd() throws IOException {
    Path trailing = file("a.gz", concat(gzip(prose(1000)), bytes("x")));
    List<String> warnings = new ArrayList<>();
    double[] reached = {0};
    Options options =
        Options.defaults()
            .withThreads(2)
            .withWarningListener(warnings::add)
            .withProgressListener((bytes, share) -> reached[0] = share);
    Distances.matrix(List.of(file("b", noise(99)), trailing), options);
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).startsWith(trailing + ": "), warnings.get(0));
    assertEquals(1, reached[0]);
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

  @Test
  void streamsGiveTheDistancesOfFiles() throws IOException {
    Options options = Options.defaults().withThreads(2);
    List<Path> files = List.of(file("a.gz", gzip(prose(3000))), file("b", noise(500)));
    List<String> names = List.of("a", "b");
    for (boolean isNcd : new boolean[] {true, false}) {
      List<Source> texts = new ArrayList<>();
      for (Path file : files) {
        texts.add(Source.of(new ByteArrayInputStream(Files.readAllBytes(file))));
      }
      double[][] expected =
          isNcd ? Distances.matrix(files, options) : Distances.lzjdMatrix(files, options);
      DistanceMatrix matrix =
          isNcd
              ? DistanceMatrix.ncd(names, texts, options)
              : DistanceMatrix.lzjd(names, texts, options);
      for (int i = 0; i < 4; i++) {
        assertEquals(expected[i / 2][i % 2], matrix.distance(i / 2, i % 2));
      }
    }
  }

  /** A stream that has met the memory limit is partly read, and a second try would see the rest. */
  @Test
  void aStreamIsNeverDigestedFromItsMiddle() throws IOException {
    byte[] text = noise(600_000);
    List<Source> texts = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      texts.add(i == 0 ? Source.of(file("a", text)) : Source.of(new ByteArrayInputStream(text)));
    }
    Options options = Options.defaults().withThreads(8).withMemoryLimit(16 << 20);
    DistanceMatrix matrix = DistanceMatrix.lzjd(Collections.nCopies(8, "a"), texts, options);
    for (int i = 0; i < 8; i++) {
      assertEquals(0, matrix.distance(0, i));
    }
  }

  /** The merges are a and b at 17, then x at 22, c and d at 28, and all at 33. */
  @Test
  void theTreeIsThatOfAverageLinkage() {
    double[][] distances = {
      {0, 17, 21, 31, 23},
      {17, 0, 30, 34, 21},
      {21, 30, 0, 28, 39},
      {31, 34, 28, 0, 43},
      {23, 21, 39, 43, 0}
    };
    assertEquals(
        "(((a:8.5,b:8.5):2.5,x:11.):5.5,(c:14.,d:14.):2.5);",
        DistanceMatrix.of(List.of("a", "b", "c", "d", "x"), distances).newick().replace("0", ""));
  }

  @Test
  void namesStayTextInATree() {
    for (String[] pair :
        new String[][] {
          {"d/a-1.gz", "d/a-1.gz"},
          {"007", "'007'"},
          {"a_b", "'a_b'"},
          {"it's (a:b);", "'it''s (a:b);'"},
          {"", "''"},
          {"a\nb", "'a\\u000ab'"}
        }) {
      assertEquals(pair[1] + ";", DistanceMatrix.of(List.of(pair[0]), new double[1][1]).newick());
    }
    assertEquals(";", DistanceMatrix.of(List.of(), new double[0][]).newick());
    assertThrows(
        IllegalArgumentException.class,
        () -> DistanceMatrix.of(List.of("a"), new double[][] {{Double.NaN}}));
  }

  private Path file(String name, byte[] content) throws IOException {
    return Files.write(directory.resolve(name), content);
  }
}

package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lz78j.codec.Engine;
import dev.lz78j.conformance.oracle.NaiveExpander;
import dev.lz78j.conformance.oracle.NaiveExpander.Token;
import dev.lz78j.conformance.oracle.NaiveLz78;
import dev.lz78j.io.Distances;
import dev.lz78j.io.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The distances of a mix of formats, against the formula over the naive factorizer. */
class DistancesOracleTest {
  @ParameterizedTest
  @EnumSource
  void matrixEqualsTheNaiveComputation(Engine engine, @TempDir Path folder) throws IOException {
    Random random = new Random(1);
    byte[] prose = Texts.prose(random, 8_000);
    byte[][] texts = {
      prose,
      Texts.revisions(random, prose, 20, 20_000),
      Texts.noise(random, 4, 3_000),
      NaiveExpander.expand(Texts.fibonacciParse(22)),
      new byte[0]
    };
    List<Path> files =
        List.of(
            Files.write(folder.resolve("plain"), texts[0]),
            Files.write(folder.resolve("a.zst"), Peer.zstd(3).encoder().apply(texts[1])),
            Files.write(folder.resolve("a.Z"), Agreement.streamedZ(texts[2], 16)),
            Files.write(folder.resolve("a.lz77"), Sample.rawLz77(Texts.fibonacciParse(22))),
            Files.write(folder.resolve("a.gz"), Peer.gzip(6).encoder().apply(texts[4])));

    double[][] matrix =
        Distances.matrix(files, Options.defaults().withEngine(engine).withThreads(2));
    for (int i = 0; i < texts.length; i++) {
      for (int j = 0; j < texts.length; j++) {
        double x = NaiveLz78.pairs(texts[i]).length;
        double y = NaiveLz78.pairs(texts[j]).length;
        double xy = NaiveLz78.pairs(Texts.concat(texts[i], texts[j])).length;
        double expected = xy == 0 ? 0 : (xy - Math.min(x, y)) / Math.max(x, y);
        assertEquals(expected, matrix[i][j], 1e-12, i + ", " + j);
      }
    }
  }

  /** The last phrase of x may be new or not, end in y or outlast it, and fill the dictionary. */
  @ParameterizedTest
  @EnumSource
  void xyGoesOnFromAnyEndOfX(Engine engine, @TempDir Path folder) throws IOException {
    Random random = new Random(2);
    for (int limit : new int[] {1, 2, 5, 40, Options.UNLIMITED}) {
      byte[][] texts = new byte[8][];
      List<Path> files = new ArrayList<>();
      for (int i = 0; i < texts.length; i++) {
        List<Token> tokens =
            Texts.parse(random, 1 + i % 2, 1 + random.nextInt(1 << i), i == 6 ? 20_000 : 30);
        texts[i] = NaiveExpander.expand(tokens);
        boolean isParse = i % 2 == 0 && tokens.size() > 8;
        files.add(
            Files.write(
                folder.resolve(i + (isParse ? ".lz77" : ".gz")),
                isParse ? Sample.rawLz77(tokens) : Peer.gzip(1).encoder().apply(texts[i])));
      }
      double[][] matrix =
          Distances.matrix(files, Options.defaults().withEngine(engine).withDictionaryLimit(limit));
      for (int i = 0; i < texts.length; i++) {
        for (int j = 0; j < texts.length; j++) {
          double x = NaiveLz78.pairs(texts[i], limit).length;
          double y = NaiveLz78.pairs(texts[j], limit).length;
          double xy = NaiveLz78.pairs(Texts.concat(texts[i], texts[j]), limit).length;
          assertEquals(
              (xy - Math.min(x, y)) / Math.max(x, y), matrix[i][j], limit + ": " + i + ", " + j);
        }
      }
    }
  }
}

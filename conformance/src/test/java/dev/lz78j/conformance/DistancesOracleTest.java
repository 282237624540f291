package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lz78j.codec.Engine;
import dev.lz78j.conformance.oracle.NaiveExpander;
import dev.lz78j.conformance.oracle.NaiveLz78;
import dev.lz78j.io.Distances;
import dev.lz78j.io.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}

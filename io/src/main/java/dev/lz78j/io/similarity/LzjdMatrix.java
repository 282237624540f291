package dev.lz78j.io.similarity;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Budgets;
import dev.lz78j.io.pipeline.Failures;
import dev.lz78j.io.pipeline.Origin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;

/** One minus the similarity of the digests of every pair of files. */
public final class LzjdMatrix {
  private LzjdMatrix() {}

  /** Returns a symmetric matrix with a zero diagonal. */
  public static double[][] of(List<Path> files, Options options) throws IOException {
    int size = files.size();
    try (MemoryBudget memory = Budgets.of(options)) {
      memory
          .account("the matrix")
          .reserve(size * ((long) Double.BYTES * size + Integer.BYTES * MinHashes.MAX_COUNT));
      int[][] digests = new int[size][];
      FileWork.run(
          size,
          options,
          memory.available(),
          (i, share) -> digests[i] = digest(files.get(i), share));
      HashIndex index = new HashIndex(digests, memory.account("the index of hashes"));
      double[][] distances = new double[size][size];
      int[] shared = new int[size];
      for (int i = 0; i < size; i++) {
        Interrupts.check();
        index.countShared(digests[i], i + 1, shared);
        for (int j = i + 1; j < size; j++) {
          distances[i][j] =
              1 - MinHashes.similarity(shared[j], digests[i].length + digests[j].length);
          distances[j][i] = distances[i][j];
        }
      }
      return distances;
    }
  }

  private static int[] digest(Path file, Options options) throws IOException {
    try {
      return MinHashes.of(
          new Origin.File(file), Operand.warningOnce(file, new HashSet<>(), options));
    } catch (IOException e) {
      throw Failures.about(file.toString(), e);
    }
  }
}

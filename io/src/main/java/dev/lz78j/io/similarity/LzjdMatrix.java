package dev.lz78j.io.similarity;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Budgets;
import dev.lz78j.io.pipeline.Failures;
import java.io.IOException;
import java.util.List;

/** One minus the similarity of every pair of digests: symmetric, with a zero diagonal. */
public final class LzjdMatrix {
  private LzjdMatrix() {}

  /** Returns the matrix of some texts. */
  public static double[][] of(List<NamedText> texts, Options options) throws IOException {
    int[][] digests = new int[texts.size()][];
    try (MemoryBudget memory = budget(digests.length, options)) {
      memory.account("the digests").reserve((long) MinHashes.SIZE * digests.length);
      // What can be read only once gets no second try, so its first has all the memory.
      boolean mayShare = texts.stream().allMatch(NamedText::isRepeatable);
      FileWork.run(
          digests.length,
          mayShare ? options : options.withThreads(1),
          memory.available(),
          (i, share) -> digests[i] = digest(texts.get(i), share));
      return of(digests, options.withProgressListener((bytes, fraction) -> {}), memory);
    }
  }

  /** Returns the matrix of some digests. */
  public static double[][] of(int[][] digests, Options options) throws IOException {
    try (MemoryBudget memory = budget(digests.length, options)) {
      return of(digests, options, memory);
    }
  }

  private static MemoryBudget budget(int size, Options options) throws IOException {
    MemoryBudget memory = Budgets.of(options);
    memory.account("the matrix").reserve((long) Double.BYTES * size * size);
    return memory;
  }

  private static double[][] of(int[][] digests, Options options, MemoryBudget memory)
      throws IOException {
    double[][] distances = new double[digests.length][digests.length];
    new Overlaps(digests, digests, true)
        .count(
            options,
            memory,
            (i, shared) -> {
              for (int j = i + 1; j < digests.length; j++) {
                distances[i][j] =
                    1 - MinHashes.similarity(shared[j], digests[i].length + digests[j].length);
                distances[j][i] = distances[i][j];
              }
            });
    return distances;
  }

  private static int[] digest(NamedText text, Options options) throws IOException {
    try {
      return MinHashes.of(text.origin, text.warningOnce(options));
    } catch (IOException e) {
      throw Failures.about(text.name, e);
    }
  }
}

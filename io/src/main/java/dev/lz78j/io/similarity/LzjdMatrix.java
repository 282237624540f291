package dev.lz78j.io.similarity;

import dev.lz78j.io.Options;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.util.List;

/** One minus the similarity of every pair of digests: symmetric, with a zero diagonal. */
public final class LzjdMatrix {
  private LzjdMatrix() {}

  /** Returns the matrix of some texts. */
  public static double[][] of(List<NamedText> texts, Options options) throws IOException {
    try (Job job = Job.of(options)) {
      double[][] distances = allocate(texts.size(), job);
      job.memory().account("the digests").reserve((long) MinHashes.SIZE * texts.size());
      int[][] digests =
          NamedText.map(
                  texts,
                  job,
                  job,
                  (i, part) -> MinHashes.of(texts.get(i).origin(), texts.get(i).partOf(part)))
              .toArray(int[][]::new);
      // The progress is that of the digests, beside which the rest takes little time.
      return fill(distances, digests, job.part(o -> o.withProgressListener((bytes, share) -> {})));
    }
  }

  /** Returns the matrix of some digests. */
  public static double[][] of(int[][] digests, Options options) throws IOException {
    try (Job job = Job.of(options)) {
      return fill(allocate(digests.length, job), digests, job);
    }
  }

  private static double[][] allocate(int size, Job job) throws IOException {
    job.memory().account("the matrix").reserve((long) Double.BYTES * size * size);
    return new double[size][size];
  }

  private static double[][] fill(double[][] distances, int[][] digests, Job job)
      throws IOException {
    new Overlaps(digests, digests, true)
        .count(
            job,
            (i, shared) -> {
              for (int j = i + 1; j < digests.length; j++) {
                distances[i][j] =
                    1 - MinHashes.similarity(shared[j], digests[i].length + digests[j].length);
                distances[j][i] = distances[i][j];
              }
            });
    return distances;
  }
}

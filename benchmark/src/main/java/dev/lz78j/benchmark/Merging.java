package dev.lz78j.benchmark;

import dev.lz78j.conformance.oracle.NaiveLzjd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** What {@code lz78 compare} does, by merging every pair of digests. */
public final class Merging {
  private Merging() {}

  /** Takes the list and the threshold, and uses every processor. */
  public static void main(String[] args) throws IOException {
    List<String> lines = Files.readAllLines(Path.of(args[0]));
    int threshold = Integer.parseInt(args[1]);
    int[][] digests = lines.stream().map(NaiveLzjd::parse).toArray(int[][]::new);
    List<String> names =
        lines.stream()
            .map(line -> line.substring("lzjd:".length(), line.lastIndexOf(':')))
            .toList();
    IntStream.range(0, digests.length)
        .parallel()
        .mapToObj(row -> pairsOf(row, digests, names, threshold))
        .toList()
        .forEach(System.out::print);
  }

  private static String pairsOf(int row, int[][] digests, List<String> names, int threshold) {
    StringBuilder pairs = new StringBuilder();
    for (int column = row + 1; column < digests.length; column++) {
      long score = NaiveLzjd.score(digests[row], digests[column]);
      if (score >= threshold) {
        pairs.append(
            String.format(Locale.ROOT, "%s|%s|%03d\n", names.get(row), names.get(column), score));
      }
    }
    return pairs.toString();
  }
}

package dev.lz78j.io.similarity;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Clusters files by average linkage (UPGMA), in O(n²) time with a chain of nearest neighbours. The
 * files are nodes 0 to n - 1, and merge i is node n + i.
 */
public final class Dendrogram {
  /** The distances between the files, which may depend on the direction. */
  public interface Distance {
    /** Returns the distance from file i to file j. */
    double of(int i, int j);

    /** Returns the mean of both directions, or 0 on the diagonal, as a tree needs it. */
    default double mean(int i, int j) {
      return i == j ? 0 : (of(i, j) + of(j, i)) / 2;
    }
  }

  /** Two nodes, and the mean distance between their files. */
  public record Merge(int left, int right, double height) {}

  public final List<Merge> merges = new ArrayList<>();

  private final int size;

  // A cluster has the slot of its first file. A slot that was merged away has the weight 0.
  // The distances are the triangle below the diagonal.
  private final double[][] distances;
  private final int[] weights;
  private final int[] nodes;

  /** Clusters so many files by the {@linkplain Distance#mean mean} of both directions. */
  public Dendrogram(int size, Distance distance) {
    this.size = size;
    distances = new double[size][];
    for (int i = 0; i < size; i++) {
      distances[i] = new double[i];
      for (int j = 0; j < i; j++) {
        distances[i][j] = distance.mean(i, j);
      }
    }
    weights = IntStream.generate(() -> 1).limit(size).toArray();
    nodes = IntStream.range(0, size).toArray();
    int[] chain = new int[size];
    for (int length = 0; merges.size() < size - 1; ) {
      if (length == 0) {
        chain[length++] = 0;
      }
      int before = length > 1 ? chain[length - 2] : -1;
      int nearest = nearest(chain[length - 1], before);
      if (nearest == before) {
        merge(Math.min(before, chain[length - 1]), Math.max(before, chain[length - 1]));
        length -= 2;
      } else {
        chain[length++] = nearest;
      }
    }
  }

  /** Returns the height of a merge, or 0 for a file. */
  double height(int node) {
    return node < size ? 0 : merges.get(node - size).height();
  }

  /** Returns the files from left to right. */
  public int[] order() {
    IntStream.Builder files = IntStream.builder();
    ArrayDeque<Integer> ahead = new ArrayDeque<>(size == 0 ? List.of() : List.of(2 * size - 2));
    while (!ahead.isEmpty()) {
      int node = ahead.pop();
      if (node < size) {
        files.add(node);
      } else {
        ahead.push(merges.get(node - size).right());
        ahead.push(merges.get(node - size).left());
      }
    }
    return files.build().toArray();
  }

  /** A tie goes to the {@code preferred} cluster, if there is one, so that the chain ends. */
  private int nearest(int cluster, int preferred) {
    int nearest = preferred;
    for (int other = 0; other < size; other++) {
      if (other != cluster
          && weights[other] > 0
          && (nearest < 0 || between(cluster, other) < between(cluster, nearest))) {
        nearest = other;
      }
    }
    return nearest;
  }

  private double between(int first, int second) {
    return distances[Math.max(first, second)][Math.min(first, second)];
  }

  private void merge(int first, int second) {
    merges.add(new Merge(nodes[first], nodes[second], between(first, second)));
    int weight = weights[first] + weights[second];
    for (int other = 0; other < size; other++) {
      if (other != first && other != second) {
        distances[Math.max(first, other)][Math.min(first, other)] =
            (weights[first] * between(first, other) + weights[second] * between(second, other))
                / weight;
      }
    }
    nodes[first] = size + merges.size() - 1;
    weights[first] = weight;
    weights[second] = 0;
  }
}

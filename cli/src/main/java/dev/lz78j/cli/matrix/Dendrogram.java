package dev.lz78j.cli.matrix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Clusters files by average linkage (UPGMA), in O(n²) time with a chain of nearest neighbours. The
 * files are nodes 0 to n - 1, and merge i is node n + i.
 */
final class Dendrogram {
  /** Two nodes, and the mean distance between their files. */
  record Merge(int left, int right, double height) {}

  final List<Merge> merges = new ArrayList<>();

  private final int size;

  // A cluster has the slot of its first file. A slot that was merged away has the weight 0.
  private final double[][] distances;
  private final int[] weights;
  private final int[] nodes;

  Dendrogram(Matrix matrix) {
    size = matrix.size();
    distances = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        distances[i][j] = matrix.symmetric(i, j);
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

  /** Returns the files from left to right. */
  int[] order() {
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
          && (nearest < 0 || distances[cluster][other] < distances[cluster][nearest])) {
        nearest = other;
      }
    }
    return nearest;
  }

  private void merge(int first, int second) {
    merges.add(new Merge(nodes[first], nodes[second], distances[first][second]));
    int weight = weights[first] + weights[second];
    for (int other = 0; other < size; other++) {
      distances[first][other] =
          (weights[first] * distances[first][other] + weights[second] * distances[second][other])
              / weight;
      distances[other][first] = distances[first][other];
    }
    nodes[first] = size + merges.size() - 1;
    weights[first] = weight;
    weights[second] = 0;
  }
}

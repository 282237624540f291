package dev.lz78j.io;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.similarity.Dendrogram;
import dev.lz78j.io.similarity.LzjdMatrix;
import dev.lz78j.io.similarity.NamedText;
import dev.lz78j.io.similarity.NcdMatrix;
import dev.lz78j.io.similarity.Newick;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The distance of every pair of some named texts, and the tree that clusters them.
 *
 * <pre>{@code
 * DistanceMatrix matrix = DistanceMatrix.ncd(
 *     List.of("old", "new"),
 *     List.of(Source.of(Path.of("old.gz")), Source.of(Path.of("new.txt"))),
 *     Options.defaults());
 * double distance = matrix.distance(0, 1);
 * String tree = matrix.newick();
 * }</pre>
 *
 * <p>{@link Distances} defines the two measures, and has shortcuts for files. A matrix is
 * immutable, and takes 8 bytes a pair.
 *
 * @since 1.1
 */
public final class DistanceMatrix {
  private final List<String> names;
  private final double[][] distances;

  private DistanceMatrix(List<String> names, double[][] distances) {
    this.names = List.copyOf(names);
    this.distances = distances;
  }

  /**
   * Measures the normalized compression distance, as {@link Distances#matrix} does for files. Input
   * in no known format is plain bytes, and by default the dictionary never restarts.
   *
   * @param names one for each text; warnings and the messages of failures begin with it
   * @param texts each is needed many times, so one that can be read only once, such as a stream, is
   *     held in memory as a grammar
   * @param options the rows share its threads and memory; the length limit applies to each text
   * @return a matrix that is not symmetric, and whose diagonal is not zero
   * @throws IllegalArgumentException if there are not as many names as texts
   * @throws IOException if a text cannot be read, with the subclasses that {@link Transcoder} names
   */
  public static DistanceMatrix ncd(List<String> names, List<Source> texts, Options options)
      throws IOException {
    return new DistanceMatrix(names, NcdMatrix.of(named(names, texts), options));
  }

  /**
   * Measures the Lempel-Ziv Jaccard distance, as {@link Distances#lzjdMatrix} does for files. Input
   * in no known format is plain bytes, and the dictionary limit has no effect.
   *
   * @param names one for each text; warnings and the messages of failures begin with it
   * @param texts each is read once, unless it must try again with all the memory
   * @param options the texts share its threads and memory; the length limit applies to each
   * @return a symmetric matrix of distances from 0 to 1, with a zero diagonal
   * @throws IllegalArgumentException if there are not as many names as texts
   * @throws IOException if a text cannot be read, with the subclasses that {@link Transcoder} names
   */
  public static DistanceMatrix lzjd(List<String> names, List<Source> texts, Options options)
      throws IOException {
    return new DistanceMatrix(names, LzjdMatrix.of(named(names, texts), options));
  }

  /**
   * Returns the Lempel-Ziv Jaccard distances of texts of which only the digests are at hand.
   *
   * @param digests give the rows their order and their names
   * @param options gives the threads, the memory limit and the progress listener
   * @return the matrix that the texts themselves would give
   * @throws LimitExceededException if the matrix and an index need more than the memory limit
   * @throws IOException if the thread is interrupted
   */
  public static DistanceMatrix lzjd(List<Digest> digests, Options options) throws IOException {
    return new DistanceMatrix(
        digests.stream().map(Digest::name).toList(),
        LzjdMatrix.of(Digest.hashesOf(digests), options));
  }

  /**
   * Puts names to distances that were measured before, for the sake of their tree.
   *
   * @param names one for each row
   * @param distances a square of finite numbers that are not negative, which is copied
   * @return the matrix of those distances
   * @throws IllegalArgumentException if they are not such a square, with a row for each name
   */
  public static DistanceMatrix of(List<String> names, double[][] distances) {
    double[][] copy = Arrays.stream(distances).map(double[]::clone).toArray(double[][]::new);
    if (copy.length != names.size()
        || Arrays.stream(copy).anyMatch(row -> row.length != names.size())
        || !Arrays.stream(copy)
            .flatMapToDouble(Arrays::stream)
            .allMatch(each -> each >= 0 && Double.isFinite(each))) {
      throw new IllegalArgumentException("not the distances of " + names.size() + " texts");
    }
    return new DistanceMatrix(names, copy);
  }

  /**
   * Returns the names of the texts.
   *
   * @return an unmodifiable list, in the order of the rows and of the columns
   */
  public List<String> names() {
    return names;
  }

  /**
   * Returns the distance from one text to another.
   *
   * @param row the place of x in {@link #names}, from 0
   * @param column the place of y, which for NCD is the text that follows x
   * @return 0 or more; the less, the more alike the texts are
   * @throws IndexOutOfBoundsException if there is no such row or column
   */
  public double distance(int row, int column) {
    return distances[row][column];
  }

  /**
   * Clusters the texts by average linkage (UPGMA) over the mean of both directions. While it runs,
   * that takes half as much memory again as the matrix.
   *
   * @return a rooted tree in Newick format, as one line that ends with a semicolon. The path
   *     between two leaves is as long as the mean distance between their clusters. A name is quoted
   *     unless it is a plain word, and its control characters are written as escapes
   */
  public String newick() {
    return Newick.of(new Dendrogram(names.size(), this::distance), names);
  }

  private static List<NamedText> named(List<String> names, List<Source> texts) {
    if (names.size() != texts.size()) {
      throw new IllegalArgumentException(names.size() + " names for " + texts.size() + " texts");
    }
    return IntStream.range(0, names.size())
        .mapToObj(i -> new NamedText(names.get(i), texts.get(i).origin))
        .toList();
  }
}

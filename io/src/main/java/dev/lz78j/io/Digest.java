package dev.lz78j.io;

import static dev.lz78j.io.similarity.MinHashes.SIZE;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.similarity.MinHashes;
import dev.lz78j.io.similarity.SimilarPairs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A small summary of a text, from which its likeness to other texts can be estimated without the
 * texts.
 *
 * <pre>{@code
 * Digest a = Digest.of(Path.of("a.txt.gz"));
 * String line = a.toString(); // to be saved
 * int percent = Digest.parse(line).score(Digest.of(Path.of("b.txt")));
 * }</pre>
 *
 * <p>It is the digest of Raff and Nicholas for the Lempel-Ziv Jaccard distance (LZJD): a name, and
 * up to 1,024 hashes of the text's phrases, which take 4 KB. It is printed and parsed as the line
 * that their tool jLZJD writes, {@code lzjd:NAME:BASE64}. Digests are immutable. {@link Neighbours}
 * finds the best partners of each one in a list, and {@link DistanceMatrix} clusters a list.
 *
 * @since 1.1
 */
public final class Digest {
  /** Hears of two digests that are alike, on the thread that started the search. */
  @FunctionalInterface
  public interface PairListener {
    /**
     * Takes a pair.
     *
     * @param first a digest of the first list, or of the only one
     * @param second its partner
     * @param score their {@linkplain Digest#score score}, from 0 to 100
     * @throws IOException to end the search, which throws it on
     */
    void pair(Digest first, Digest second, int score) throws IOException;
  }

  private static final String PREFIX = "lzjd:";

  private final String name;
  private final int[] hashes;

  private Digest(String name, int[] hashes) {
    this.name = name;
    this.hashes = hashes;
  }

  /**
   * Digests the text of a file, with the default options. Input in no known format is plain bytes.
   *
   * @param file in any format that can be read; its path becomes the digest's name
   * @return the same hashes for the same text, whatever it is compressed with
   * @throws IllegalArgumentException if the path has a line break
   * @throws IOException if the file cannot be read, with the subclasses that {@link Transcoder}
   *     names
   */
  public static Digest of(Path file) throws IOException {
    return of(file.toString(), Source.of(file), Options.defaults());
  }

  /**
   * Digests the text of a source. Input in no known format is plain bytes. The dictionary limit has
   * no effect, since LZJD never restarts: the memory grows with the number of phrases.
   *
   * @param name what the digest's line calls the text
   * @param source is read to its end
   * @param options says how to read the source, and gives the limits and the listeners
   * @return the same hashes for the same text, whatever it is compressed with
   * @throws IllegalArgumentException if the name has a line break
   * @throws IOException if the source cannot be read, with the subclasses that {@link Transcoder}
   *     names
   */
  public static Digest of(String name, Source source, Options options) throws IOException {
    return new Digest(checked(name), MinHashes.of(source.origin, Job.of(options)));
  }

  /**
   * Reads a digest that this class or jLZJD has written. It ends where its hashes stop ascending,
   * because jLZJD may leave hashes of an earlier file in the padding.
   *
   * @param line {@code lzjd:NAME:BASE64}, without a line break; the name may have colons
   * @return a digest whose own line has zeros for padding
   * @throws IllegalArgumentException if the line is not of that form, with 4,096 bytes in Base64
   */
  public static Digest parse(String line) {
    int colon = line.lastIndexOf(':');
    if (!line.startsWith(PREFIX) || colon < PREFIX.length()) {
      throw new IllegalArgumentException("not of the form lzjd:NAME:BASE64");
    }
    byte[] bytes;
    try {
      bytes = Base64.getDecoder().decode(line.substring(colon + 1));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("the digest is not Base64", e);
    }
    if (bytes.length != SIZE) {
      throw new IllegalArgumentException("the digest has " + bytes.length + " bytes, not " + SIZE);
    }
    int[] padded = new int[MinHashes.MAX_COUNT];
    ByteBuffer.wrap(bytes).asIntBuffer().get(padded);
    int[] hashes = MinHashes.withoutPadding(padded);
    return new Digest(checked(line.substring(PREFIX.length(), colon)), hashes);
  }

  /**
   * Finds the pairs in a list that are alike. Each pair comes once, in the list's order. An index
   * of the hashes makes this much faster than calling {@link #score} for each.
   *
   * @param digests the list, which does not count against the memory limit
   * @param threshold the least score of a pair, in percent; 0 takes all, and over 100 none
   * @param options gives the threads, the memory limit and the progress listener
   * @param listener takes the earlier digest, the later one and their score
   * @throws LimitExceededException if the index, at up to 40 KB a digest, exceeds the memory limit
   * @throws IOException if the listener throws it, or the thread is interrupted
   */
  public static void pairs(
      List<Digest> digests, int threshold, Options options, PairListener listener)
      throws IOException {
    search(digests, null, threshold, listener).all(options);
  }

  /**
   * Finds the pairs across two lists that are alike, in the order of the first and then the second.
   *
   * @param first the list whose digests come first in a pair
   * @param second the list that is indexed; neither list counts against the memory limit
   * @param threshold the least score of a pair, in percent; 0 takes all, and over 100 none
   * @param options gives the threads, the memory limit and the progress listener
   * @param listener takes one digest of each list, and their score
   * @throws LimitExceededException if the index, at up to 40 KB a digest, exceeds the memory limit
   * @throws IOException if the listener throws it, or the thread is interrupted
   */
  public static void pairs(
      List<Digest> first,
      List<Digest> second,
      int threshold,
      Options options,
      PairListener listener)
      throws IOException {
    search(first, List.copyOf(second), threshold, listener).all(options);
  }

  /**
   * Returns what the digest's line calls the text.
   *
   * @return a name without a line break, which may be empty
   */
  public String name() {
    return name;
  }

  /**
   * Returns the Jaccard index of two digests: the number of hashes that are in both, divided by the
   * number that are in either. The names play no part.
   *
   * @param other the digest to compare with; the order does not matter
   * @return from 0 to 1. A text of fewer than two bytes has no hashes, and gets 0 even with itself
   */
  public double similarity(Digest other) {
    return MinHashes.similarity(
        MinHashes.shared(hashes, other.hashes), hashes.length + other.hashes.length);
  }

  /**
   * Returns the {@linkplain #similarity similarity} in whole percent, as jLZJD prints it.
   *
   * @param other the digest to compare with; the order does not matter
   * @return from 0 to 100, rounded half up
   */
  public int score(Digest other) {
    return MinHashes.score(
        MinHashes.shared(hashes, other.hashes), hashes.length + other.hashes.length);
  }

  /** Returns whether {@code other} is a digest with the same line. */
  @Override
  @SuppressWarnings("exports") // Only the annotation, which callers need not see.
  public boolean equals(@Nullable Object other) {
    return other instanceof Digest digest
        && name.equals(digest.name)
        && Arrays.equals(hashes, digest.hashes);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + Arrays.hashCode(hashes);
  }

  /** Returns the line, without a line break. */
  @Override
  public String toString() {
    byte[] bytes = new byte[SIZE];
    ByteBuffer.wrap(bytes).asIntBuffer().put(hashes);
    return PREFIX + name + ":" + Base64.getEncoder().encodeToString(bytes);
  }

  private static String checked(String name) {
    if (name.contains("\n") || name.contains("\r")) {
      throw new IllegalArgumentException("the name of a digest cannot have a line break");
    }
    return name;
  }

  /** Prepares a search across two lists, or within the first if there is no second. */
  static SimilarPairs search(
      List<Digest> first, @Nullable List<Digest> second, int threshold, PairListener listener) {
    List<Digest> rows = List.copyOf(first);
    List<Digest> columns = second == null ? rows : second;
    return new SimilarPairs(
        hashesOf(rows),
        second == null ? null : hashesOf(columns),
        threshold,
        (i, j, score) -> listener.pair(rows.get(i), columns.get(j), score));
  }

  static int[][] hashesOf(List<Digest> digests) {
    return digests.stream().map(digest -> digest.hashes).toArray(int[][]::new);
  }
}

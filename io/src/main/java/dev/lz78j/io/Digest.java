package dev.lz78j.io;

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
 * The digest of a text for the Lempel-Ziv Jaccard distance (LZJD) of Raff and Nicholas, with a
 * name. Immutable. It is printed and parsed as the line that their jLZJD writes, {@code
 * lzjd:NAME:BASE64}.
 *
 * <pre>{@code
 * Digest a = Digest.of(Path.of("a.txt.gz"));
 * int percent = a.score(Digest.parse(line));
 * }</pre>
 */
public final class Digest {
  /** Hears of two digests that are alike. */
  @FunctionalInterface
  public interface PairListener {
    /** Takes a pair and its {@linkplain #score score}, on the thread that started the search. */
    void pair(Digest first, Digest second, int score) throws IOException;
  }

  private static final String PREFIX = "lzjd:";
  private static final int SIZE = Integer.BYTES * MinHashes.MAX_COUNT;

  private final String name;
  private final int[] hashes;

  private Digest(String name, int[] hashes) {
    this.name = name;
    this.hashes = hashes;
  }

  /** Returns the digest of the text of a file, under the name of its path. */
  public static Digest of(Path file) throws IOException {
    return of(file.toString(), Source.of(file), Options.defaults());
  }

  /**
   * Returns the digest of the text of a source. Input in no known format is plain bytes. The
   * exceptions are those of {@link Transcoder}.
   *
   * @throws IllegalArgumentException if the name has a line break
   */
  public static Digest of(String name, Source source, Options options) throws IOException {
    return new Digest(checked(name), MinHashes.of(source.origin, options));
  }

  /**
   * Returns the digest that a line without its line break stands for.
   *
   * @throws IllegalArgumentException if it is not the line of a digest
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
   * Finds each pair of a list once whose score reaches {@code threshold}, in the list's order. It
   * uses an index of the hashes, within the threads and the memory of {@code options}.
   */
  public static void pairs(
      List<Digest> digests, int threshold, Options options, PairListener listener)
      throws IOException {
    List<Digest> all = List.copyOf(digests);
    SimilarPairs.find(
        hashesOf(all),
        null,
        threshold,
        options,
        (i, j, score) -> listener.pair(all.get(i), all.get(j), score));
  }

  /** Does the same for the pairs of one of the {@code first} and one of the {@code second}. */
  public static void pairs(
      List<Digest> first,
      List<Digest> second,
      int threshold,
      Options options,
      PairListener listener)
      throws IOException {
    List<Digest> rows = List.copyOf(first);
    List<Digest> columns = List.copyOf(second);
    SimilarPairs.find(
        hashesOf(rows),
        hashesOf(columns),
        threshold,
        options,
        (i, j, score) -> listener.pair(rows.get(i), columns.get(j), score));
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /**
   * Returns the share of the hashes of both that each has, from 0 to 1. A text of fewer than two
   * phrases has no hashes, and is like no other.
   */
  public double similarity(Digest other) {
    return MinHashes.similarity(
        MinHashes.shared(hashes, other.hashes), hashes.length + other.hashes.length);
  }

  /** Returns the similarity in whole percent. */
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

  private static int[][] hashesOf(List<Digest> digests) {
    return digests.stream().map(digest -> digest.hashes).toArray(int[][]::new);
  }
}

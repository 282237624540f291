package dev.lz78j.io;

import dev.lz78j.io.pipeline.Origin;
import dev.lz78j.io.similarity.LzjdMatrix;
import dev.lz78j.io.similarity.NamedText;
import dev.lz78j.io.similarity.NcdMatrix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Measures how alike the texts of some files are, whatever the files are compressed with.
 *
 * <pre>{@code
 * List<Path> files = List.of(Path.of("old.txt.gz"), Path.of("new.txt"));
 * double distance = Distances.matrix(files, Options.defaults())[0][1];
 * }</pre>
 *
 * <p>{@link #matrix} gives the normalized compression distance, with the number of LZ78 phrases as
 * the compressed size C. For n files it takes n + n² factorizations.
 *
 * <pre>
 * NCD(x, y) = (C(xy) - min(C(x), C(y))) / max(C(x), C(y))
 * </pre>
 *
 * <p>{@link #lzjdMatrix} compares {@linkplain Digest digests}, and takes n factorizations. Neither
 * measure separates nearly identical texts well. {@link DistanceMatrix} has both for any {@link
 * Source}, and makes a tree of them.
 */
public final class Distances {
  private Distances() {}

  /**
   * Returns the normalized compression distance of every ordered pair. Input in no known format is
   * plain bytes, and by default the dictionary never restarts.
   *
   * @param files each is read many times; a pipe is held in memory as a grammar
   * @param options the rows share its threads and memory; the length limit applies to each file
   * @return a square in which {@code [i][j]} has file i as x and file j as y. It is not symmetric
   *     and its diagonal is not zero, except that two empty texts have distance 0
   * @throws IOException if a file cannot be read or changes meanwhile, with the subclasses that
   *     {@link Transcoder} names. Their messages, like warnings, begin with the file or the two
   *     files that they are about
   */
  public static double[][] matrix(List<Path> files, Options options) throws IOException {
    return NcdMatrix.of(named(files), options);
  }

  /**
   * Returns one minus the {@linkplain Digest#similarity similarity} of every pair. Input in no
   * known format is plain bytes, and the dictionary limit has no effect.
   *
   * @param files each is read once, unless it must try again with all the memory
   * @param options the files share its threads and memory; the length limit applies to each
   * @return a symmetric square of distances from 0 to 1, with a zero diagonal
   * @throws IOException as {@link #matrix} does
   * @since 1.1
   */
  public static double[][] lzjdMatrix(List<Path> files, Options options) throws IOException {
    return LzjdMatrix.of(named(files), options);
  }

  private static List<NamedText> named(List<Path> files) {
    return files.stream()
        .map(file -> new NamedText(file.toString(), new Origin.File(file)))
        .toList();
  }
}

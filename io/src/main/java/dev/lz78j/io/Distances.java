package dev.lz78j.io;

import dev.lz78j.io.similarity.LzjdMatrix;
import dev.lz78j.io.similarity.NcdMatrix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The normalized compression distance, with the number of LZ78 phrases as the compressed size C:
 *
 * <pre>
 * NCD(x, y) = (C(xy) - min(C(x), C(y))) / max(C(x), C(y))
 * </pre>
 *
 * <p>The phrases of x are found once, and each xy goes on from them. A text is expanded only where
 * that is the faster way to count its phrases.
 */
public final class Distances {
  private Distances() {}

  /**
   * Returns the distance of every ordered pair: {@code [i][j]} has file i as x and file j as y. The
   * matrix is not symmetric and its diagonal is not zero, except that two empty texts have distance
   * 0. Input in no known format is plain bytes. By default the dictionary never restarts.
   *
   * <p>The rows are shared among {@link Options#threads} threads, within the one memory limit. The
   * length limit applies to each file. The exceptions are those of {@link Transcoder}; their
   * messages, like warnings, begin with the file or the two files that they are about.
   */
  public static double[][] matrix(List<Path> files, Options options) throws IOException {
    return NcdMatrix.of(files, options);
  }

  /**
   * Returns one minus the {@linkplain Digest#similarity similarity} of every pair, which takes one
   * factorization a file. The matrix is symmetric and its diagonal is zero. Threads, limits and
   * exceptions are those of {@link #matrix}.
   */
  public static double[][] lzjdMatrix(List<Path> files, Options options) throws IOException {
    return LzjdMatrix.of(files, options);
  }
}

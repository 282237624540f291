package dev.lz78j.io;

import dev.lz78j.io.encoder.Plan;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.PrefixCounts;
import dev.lz78j.io.pipeline.Windows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/**
 * Measures a text in more ways than {@link Transcoder#stats}: how its number of LZ78 phrases grows
 * with its length, how that number varies along it, and what it comes to as {@code .Z}.
 *
 * <pre>{@code
 * for (Study.Point prefix : Study.prefixes(Source.of(file), 32, Options.defaults())) {
 *   System.out.println(prefix.length() + " " + prefix.phrases() + " " + prefix.entropy());
 * }
 * }</pre>
 *
 * <p>Input in no known format is plain bytes, and by default the dictionary never restarts. The
 * results depend on the text and the dictionary limit alone. A failure is one of the exceptions
 * that {@link Transcoder} names.
 *
 * @since 1.1
 */
public final class Study {
  /**
   * The count for a part of a text, as {@link Transcoder#stats} gives it for that {@linkplain
   * Source#slice slice}.
   *
   * @param offset where the part starts, in bytes from 0
   * @param length its length in bytes
   * @param phrases the number of its LZ78 phrases, with an unfinished last one
   */
  public record Point(long offset, long length, long phrases) {
    /**
     * Estimates the entropy rate. The estimate converges slowly, so compare it only between parts
     * of the same length.
     *
     * @return c log2(c) / n bits a byte, for c phrases and n bytes, or 0 if there are none
     */
    public double entropy() {
      return phrases == 0 ? 0 : phrases * (StrictMath.log((double) phrases) / LN_2) / length;
    }
  }

  /** Hears of the windows of a text in their order, on the thread that asked for them. */
  @FunctionalInterface
  public interface WindowListener {
    /**
     * Takes a window.
     *
     * @param window its place and its count
     * @throws IOException to end the work, which throws it on
     */
    void window(Point window) throws IOException;
  }

  private static final double LN_2 = StrictMath.log(2);
  private static final int MAX_POINTS = 1_000_000;

  private Study() {}

  /**
   * Counts the phrases of prefixes, in the time of one factorization. Their lengths are spaced
   * about evenly on a logarithmic scale, and depend only on {@code points} and the text's length.
   *
   * @param source is read to its end, once
   * @param points how many prefixes, from 1 to 1,000,000; a text of fewer bytes has one for each
   * @param options says how to read the source, and gives the limits and the listeners
   * @return the prefixes by growing length; the last is the whole text, even if that is empty
   * @throws IllegalArgumentException if {@code points} is out of range
   * @throws IOException if the source cannot be read, or a limit is exceeded
   */
  public static List<Point> prefixes(Source source, int points, Options options)
      throws IOException {
    if (points < 1 || points > MAX_POINTS) {
      throw new IllegalArgumentException("the points must be from 1 to " + MAX_POINTS);
    }
    try (OpenSource open = OpenSource.toStudy(source.origin, Job.of(options))) {
      PrefixCounts counts = new PrefixCounts(open, Plan.toMeasure(options), points);
      return Arrays.stream(counts.choose())
          .mapToObj(place -> new Point(0, counts.length(place), counts.phrases(place)))
          .toList();
    }
  }

  /**
   * Counts the phrases of each window, as a text of its own. The memory is that of one window.
   *
   * @param source is read to its end, once
   * @param size the bytes of a window, at least 1; the last may be shorter, and an empty text has
   *     none
   * @param options says how to read the source, and gives the limits and the listeners
   * @param listener takes each window as soon as it is counted, which may be before a checksum that
   *     covers it fails
   * @throws IllegalArgumentException if {@code size} is less than 1
   * @throws IOException if the source cannot be read, a limit is exceeded, or the listener throws
   *     it
   */
  public static void windows(Source source, long size, Options options, WindowListener listener)
      throws IOException {
    if (size < 1) {
      throw new IllegalArgumentException("a window must have at least 1 byte");
    }
    try (OpenSource open = OpenSource.toStudy(source.origin, Job.of(options))) {
      for (Windows windows = new Windows(open, Plan.toMeasure(options), size); windows.next(); ) {
        listener.window(new Point(windows.offset(), windows.length(), windows.phrases()));
      }
    }
  }

  /**
   * Measures the {@code .Z} of a text, without writing it.
   *
   * @param source is read to its end, once
   * @param options also gives the {@linkplain Options#withCodeWidth width of the codes}; the target
   *     and the member size are ignored
   * @return a report with the {@linkplain Report#codes codes} and the {@linkplain Report#outputSize
   *     size}
   * @throws IOException if the source cannot be read, or a limit is exceeded
   */
  public static Report statsAsZ(Source source, Options options) throws IOException {
    Job job = Job.of(options.withTarget(Target.Z).withMemberSize(Long.MAX_VALUE));
    return Report.ofEncoding(
        OpenSource.toStudy(source.origin, job), OutputStream.nullOutputStream());
  }
}

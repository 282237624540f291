package dev.lz78j.io.similarity;

import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Prefix;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Options;
import dev.lz78j.io.encoder.Plan;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.job.Runner;
import dev.lz78j.io.pipeline.Failures;
import dev.lz78j.io.pipeline.OpenSource;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts the phrases of some texts and of all their pairs, for the normalized compression distance.
 * A row factorizes its x once, and each xy goes on from that dictionary.
 */
public final class NcdMatrix {
  private final List<Operand> texts;
  private final Scheme.Lz78 scheme;

  private NcdMatrix(List<NamedText> named, Options options) {
    texts = named.stream().map(Operand::new).toList();
    scheme = Plan.toMeasure(options);
  }

  /** Returns the distance of every ordered pair. A text warns once, however often it is read. */
  public static double[][] of(List<NamedText> texts, Options options) throws IOException {
    Set<String> given = new HashSet<>();
    Consumer<String> once =
        warning -> {
          if (given.add(warning)) {
            options.warningListener().accept(warning);
          }
        };
    NcdMatrix matrix = new NcdMatrix(texts, options);
    try (Job job = Job.of(options.withWarningListener(once))) {
      try {
        // A cell costs its count and its distance.
        job.memory().account("the matrix").reserve(2L * Long.BYTES * texts.size() * texts.size());
        MemoryBudget grammars = job.memory().account("the grammars");
        NamedText.map(
            texts,
            job,
            (bytes, share) -> job.update(bytes, Double.NaN),
            (i, part) -> matrix.texts.get(i).prepare(part, grammars));
        return normalize(matrix.countRows(job));
      } finally {
        matrix.texts.forEach(Operand::close);
      }
    }
  }

  private long[][] countRows(Job job) throws IOException {
    long[][] counts = new long[texts.size()][];
    try (Runner<long[]> rows =
        new Runner<>(job, "this input", Math.min(job.options().threads(), counts.length))) {
      texts.forEach(x -> rows.add(part -> countRow(x, part)));
      for (int row = 0; row < counts.length; row++) {
        counts[row] = rows.take(job);
      }
    }
    return counts;
  }

  /** Returns C(xy) for each y, and then C(x). */
  private long[] countRow(Operand x, Job job) throws IOException {
    try (Prefix prefix = new Prefix(scheme, job.memory())) {
      RowCounter row = new RowCounter(job, x, prefix);
      long[] counts = new long[texts.size() + 1];
      counts[texts.size()] = row.count(null);
      for (int column = 0; column < texts.size(); column++) {
        counts[column] = prefix.phrases() + row.count(texts.get(column));
      }
      return counts;
    } catch (KeptText.DroppedException e) {
      return countRow(x, job);
    }
  }

  private static double[][] normalize(long[][] counts) {
    int size = counts.length;
    double[][] distances = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        long x = counts[i][size];
        long y = counts[j][size];
        long larger = Math.max(x, y);
        distances[i][j] = larger == 0 ? 0 : (double) (counts[i][j] - Math.min(x, y)) / larger;
      }
    }
    return distances;
  }

  /** The factorizations of one row, each of which is as much of its progress as any other. */
  private final class RowCounter {
    private final Job job;
    private final Operand x;
    private final Prefix prefix;
    private int done;
    private long bytes;

    RowCounter(Job job, Operand x, Prefix prefix) {
      this.job = job;
      this.x = x;
      this.prefix = prefix;
    }

    /** Counts the phrases that y adds to the prefix or, without a y, makes x the prefix. */
    long count(@Nullable Operand y) throws IOException {
      Operand read = y == null ? x : y;
      try (OpenSource source = read.open(job)) {
        Factorization phrases = source.factorize(scheme, y == null ? null : prefix);
        long count = 0;
        for (PhraseBatch batch = new PhraseBatch(); phrases.next(batch); count += batch.size()) {
          if (y == null) {
            prefix.add(batch);
          }
          double share = phrases.fraction(source.in.fractionRead());
          job.update(
              bytes + phrases.position(),
              (done + (Double.isNaN(share) ? 0 : share)) / (texts.size() + 1));
        }
        read.checkUnchanged(phrases);
        done++;
        bytes += phrases.textLength();
        return count;
      } catch (IOException e) {
        boolean isOfBoth = y != null && Failures.exceeds(e, Limit.MEMORY);
        throw Failures.about((isOfBoth ? x.text.name() + " and " : "") + read.text.name(), e);
      }
    }
  }
}

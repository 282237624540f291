package dev.lz78j.io.similarity;

import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Prefix;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Options;
import dev.lz78j.io.ProgressListener;
import dev.lz78j.io.format.Budgets;
import dev.lz78j.io.pipeline.Failures;
import dev.lz78j.io.pipeline.OpenSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts the phrases of some texts and of all their pairs, for the normalized compression distance.
 * A row factorizes its x once, and each xy goes on from that dictionary.
 */
public final class NcdMatrix {
  /** Texts that are kept take up to one part in so many of the memory. */
  private static final int TEXT_SHARE = 4;

  private final List<Operand> texts = new ArrayList<>();
  private final Scheme.Lz78 scheme;

  /** C(xy) for each y, and then C(x). */
  private final long[][] counts;

  private NcdMatrix(int size, Options options, MemoryBudget memory) throws IOException {
    scheme = new Scheme.Lz78(options.dictionaryLimit().orElse(Options.UNLIMITED));
    // A cell costs its count and its distance.
    memory.account("the matrix").reserve(2L * Long.BYTES * size * size);
    counts = new long[size][size + 1];
  }

  /** Returns the distance of every ordered pair of files. */
  public static double[][] of(List<NamedText> files, Options options) throws IOException {
    try (MemoryBudget memory = Budgets.of(options)) {
      NcdMatrix matrix = new NcdMatrix(files.size(), options, memory);
      long room = memory.available() / TEXT_SHARE / Math.max(1, files.size());
      for (NamedText file : files) {
        try {
          matrix.texts.add(Operand.of(file, options, memory, room));
        } catch (IOException e) {
          throw Failures.about(file.name, e);
        }
      }
      FileWork.run(files.size(), options, memory.available(), matrix::countRow);
      return matrix.normalize();
    }
  }

  private void countRow(int row, Options options) throws IOException {
    int size = texts.size();
    Operand x = texts.get(row);
    try (MemoryBudget memory = Budgets.of(options);
        Prefix prefix = new Prefix(scheme, memory)) {
      Row progress = new Row(options.progressListener(), size + 1);
      // The prefix takes about a fifth of what a factorization does.
      Options first = Budgets.part(options, memory.available() / 4 * 3);
      counts[row][size] = count(x, null, first, progress, prefix, x.name());
      for (int column = 0; column < size; column++) {
        Operand y = texts.get(column);
        Options next = Budgets.part(options, memory.available());
        counts[row][column] =
            prefix.phrases()
                + count(y, prefix, next, progress, null, x.name() + " and " + y.name());
      }
    }
  }

  /** Counts the phrases that a text adds to those {@code before}, and adds them to {@code kept}. */
  private long count(
      Operand text,
      @Nullable Prefix before,
      Options options,
      Row progress,
      @Nullable Prefix kept,
      String cell)
      throws IOException {
    try (OpenSource source = text.open(options)) {
      Factorization phrases = source.factorize(scheme, before);
      long count = 0;
      for (PhraseBatch batch = new PhraseBatch(); phrases.next(batch); count += batch.size()) {
        if (kept != null) {
          kept.add(batch);
        }
        progress.update(phrases.position(), phrases.fraction(source.in.fractionRead()));
      }
      text.checkUnchanged(phrases);
      progress.finishCell(phrases.textLength());
      return count;
    } catch (IOException e) {
      throw Failures.about(Failures.exceeds(e, Limit.MEMORY) ? cell : text.name(), e);
    }
  }

  private double[][] normalize() {
    int size = texts.size();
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

  /** The progress of a row, in which every cell counts the same. */
  private static final class Row {
    private final ProgressListener listener;
    private final int cells;
    private int done;
    private long bytes;

    Row(ProgressListener listener, int cells) {
      this.listener = listener;
      this.cells = cells;
    }

    void update(long position, double fraction) {
      listener.update(bytes + position, (done + (Double.isNaN(fraction) ? 0 : fraction)) / cells);
    }

    void finishCell(long length) {
      done++;
      bytes += length;
    }
  }
}

package dev.lz78j.io.similarity;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.Background;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Budgets;
import dev.lz78j.io.pipeline.Encoding;
import dev.lz78j.io.pipeline.Failures;
import dev.lz78j.io.pipeline.GrammarReading;
import dev.lz78j.io.pipeline.Origin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Counts the phrases of some texts and of all their pairs, for the normalized compression distance.
 *
 * <p>Each file is read once, as a grammar. One more rule joins two of them into xy, so a text is
 * expanded only where that is the faster way to count its phrases.
 */
public final class NcdMatrix {
  private static final int BYTES_PER_RULE = 16;

  /** A builder's arrays, their copies while they grow, and the grammar that it builds. */
  private static final int BYTES_PER_RULE_JOINED = 48;

  /** The file, its grammar, and its row of the counts: C(xy) for each y, and then C(x). */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Text(Path file, Slp grammar, long[] counts) {}

  /** One count to take. */
  private record Cell(Text x, int column) {}

  private final List<Text> texts = new ArrayList<>();
  private final Options options;
  private final MemoryBudget memory;
  private final Thread caller = Thread.currentThread();
  private final AtomicLong cellsDone = new AtomicLong();
  private final AtomicLong bytesDone = new AtomicLong();

  private NcdMatrix(Options options) {
    this.options = options;
    memory = Budgets.of(options);
  }

  /** Returns the distance of every ordered pair of files. */
  public static double[][] of(List<Path> files, Options options) throws IOException {
    NcdMatrix distances = new NcdMatrix(options);
    for (Path file : files) {
      distances.read(file, files.size());
    }
    distances.countAll();
    return distances.normalize();
  }

  private void read(Path file, int columns) throws IOException {
    try {
      // A cell costs its count, its distance and its place in the queue.
      memory.reserve(64L * columns);
      Options reading = Failures.warningAbout(file.toString(), quietly(memory.available()));
      Slp grammar = GrammarReading.read(new Origin.File(file), reading);
      memory.reserve((long) BYTES_PER_RULE * grammar.ruleCount());
      texts.add(new Text(file, grammar, new long[columns + 1]));
    } catch (IOException e) {
      throw Failures.about(file.toString(), e);
    }
  }

  private void countAll() throws IOException {
    Queue<Cell> cells = new ConcurrentLinkedQueue<>();
    for (int column = texts.size(); column >= 0; column--) {
      for (Text x : texts) {
        cells.add(new Cell(x, column));
      }
    }
    int threads = Math.min(options.threads(), cells.size());
    for (Cell cell : threads > 1 ? countInParallel(cells, threads) : cells) {
      count(cell, memory.available());
    }
  }

  /** Returns the cells for which one thread's share of the memory was too small. */
  private Queue<Cell> countInParallel(Queue<Cell> cells, int threads) throws IOException {
    Queue<Cell> tooLarge = new ConcurrentLinkedQueue<>();
    long share = memory.available() / threads;
    List<Background> workers = new ArrayList<>();
    try {
      while (workers.size() < threads - 1) {
        workers.add(new Background("lz78j-distances", () -> work(cells, share, tooLarge)));
      }
      work(cells, share, tooLarge);
      for (Background worker : workers) {
        worker.await();
      }
    } finally {
      cells.clear();
      workers.forEach(Background::close);
    }
    return tooLarge;
  }

  private void work(Queue<Cell> cells, long share, Queue<Cell> tooLarge) throws IOException {
    for (Cell cell; (cell = cells.poll()) != null; ) {
      try {
        count(cell, share);
      } catch (IOException e) {
        if (!Failures.exceeds(e, Limit.MEMORY)) {
          cells.clear();
          throw e;
        }
        tooLarge.add(cell);
      }
    }
  }

  private void count(Cell cell, long share) throws IOException {
    Interrupts.check();
    Text x = cell.x();
    Text y = cell.column() < texts.size() ? texts.get(cell.column()) : null;
    try {
      MemoryBudget budget = new MemoryBudget(share);
      Slp grammar = y == null ? x.grammar() : join(x.grammar(), y.grammar(), budget);
      Options counting = quietly(budget.available()).withThreads(1).withMaxLength(Long.MAX_VALUE);
      x.counts()[cell.column()] = Encoding.measure(new Origin.Grammar(grammar), counting).phrases();
      reportProgress(grammar.length());
    } catch (IOException e) {
      throw Failures.about(x.file() + (y == null ? "" : " and " + y.file()), e);
    }
  }

  @SuppressWarnings("ReferenceEquality") // On the diagonal, both halves share their rules.
  private static Slp join(Slp x, Slp y, MemoryBudget budget) throws LimitExceededException {
    if (x.length() + y.length() < 0) {
      throw new LimitExceededException(Limit.LENGTH, "the texts together exceed 2^63 - 1 bytes");
    }
    long rules = 1L + x.ruleCount() + (x == y ? 0 : y.ruleCount());
    budget.reserve(BYTES_PER_RULE_JOINED * rules);
    Slp.Builder builder = Slp.builder();
    int left = builder.include(x);
    Slp joined = builder.build(builder.pair(left, x == y ? left : builder.include(y)));
    budget.release((BYTES_PER_RULE_JOINED - BYTES_PER_RULE) * rules);
    return joined;
  }

  private void reportProgress(long length) {
    long bytes = bytesDone.addAndGet(length);
    double fraction = cellsDone.incrementAndGet() / (texts.size() * (texts.size() + 1.0));
    if (Thread.currentThread().equals(caller)) {
      options.progressListener().update(bytes, fraction);
    }
  }

  /** Returns the options of one step, whose own progress would mean nothing to the caller. */
  private Options quietly(long memoryLimit) {
    return Budgets.part(options, memoryLimit).withProgressListener((textBytes, fraction) -> {});
  }

  private double[][] normalize() {
    int size = texts.size();
    double[][] distances = new double[size][size];
    for (int i = 0; i < size; i++) {
      long[] counts = texts.get(i).counts();
      for (int j = 0; j < size; j++) {
        long x = counts[size];
        long y = texts.get(j).counts()[size];
        long larger = Math.max(x, y);
        distances[i][j] = larger == 0 ? 0 : (double) (counts[j] - Math.min(x, y)) / larger;
      }
    }
    return distances;
  }
}

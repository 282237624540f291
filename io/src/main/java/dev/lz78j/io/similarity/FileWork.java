package dev.lz78j.io.similarity;

import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.support.Background;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Budgets;
import dev.lz78j.io.pipeline.Failures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/**
 * Does one task for each of some files. Threads share the tasks and divide the memory; a task that
 * does not fit in its share runs alone afterwards.
 */
final class FileWork {
  /** The work for one file. */
  interface Task {
    /** Reports its own progress to the listener of {@code options}. */
    void run(int index, Options options) throws IOException;
  }

  private final Options options;
  private final Task task;
  private final Thread caller = Thread.currentThread();
  private final Queue<Integer> waiting = new ConcurrentLinkedQueue<>();
  private final Queue<Integer> tooLarge = new ConcurrentLinkedQueue<>();

  // The progress of each task, and their sums.
  private final long[] bytes;
  private final double[] fractions;
  private long allBytes;
  private double allFractions;

  private FileWork(int count, Options options, Task task) {
    this.options = options;
    this.task = task;
    bytes = new long[count];
    fractions = new double[count];
    IntStream.range(0, count).forEach(waiting::add);
  }

  /** Runs so many tasks, which may have {@code memory} of an explicit limit between them. */
  static void run(int count, Options options, long memory, Task task) throws IOException {
    FileWork work = new FileWork(count, options, task);
    int threads = Math.min(options.threads(), count);
    if (threads > 1) {
      work.runInParallel(
          threads,
          Budgets.part(options, memory / threads).withThreads(options.threads() / threads));
    }
    for (int index : threads > 1 ? work.tooLarge : work.waiting) {
      work.runTask(index, Budgets.part(options, memory));
    }
  }

  private void runInParallel(int threads, Options share) throws IOException {
    List<Background> workers = new ArrayList<>();
    try {
      while (workers.size() < threads - 1) {
        workers.add(new Background("lz78j-distances", () -> work(share)));
      }
      work(share);
      for (Background worker : workers) {
        worker.await();
      }
    } finally {
      waiting.clear();
      workers.forEach(Background::close);
    }
  }

  private void work(Options share) throws IOException {
    for (Integer index; (index = waiting.poll()) != null; ) {
      try {
        runTask(index, share);
      } catch (IOException e) {
        if (!Failures.exceeds(e, Limit.MEMORY)) {
          waiting.clear();
          throw e;
        }
        tooLarge.add(index);
      }
    }
  }

  private void runTask(int index, Options share) throws IOException {
    Interrupts.check();
    task.run(index, share.withProgressListener((done, fraction) -> report(index, done, fraction)));
    report(index, bytes[index], 1);
  }

  private synchronized void report(int index, long done, double fraction) {
    allBytes += done - bytes[index];
    bytes[index] = done;
    if (!Double.isNaN(fraction)) {
      allFractions += fraction - fractions[index];
      fractions[index] = fraction;
    }
    if (Thread.currentThread().equals(caller)) {
      options.progressListener().update(allBytes, Math.min(1, allFractions / bytes.length));
    }
  }
}

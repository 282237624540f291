package dev.lz78j.io.format;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Options;
import dev.lz78j.io.job.Job;

/** The memory that options stand for. */
public final class Budgets {
  private Budgets() {}

  /** Returns the budget of a new job, which gives back its share when it is closed. */
  public static MemoryBudget of(Options options) {
    return Job.of(options).memory();
  }

  /**
   * Returns the options of a part of a job, which may use {@code bytes} of an explicit limit.
   * Without one, the part is just one more job that shares the heap.
   */
  public static Options part(Options options, long bytes) {
    return options.sharesMemory() ? options : options.withMemoryLimit(Math.max(1, bytes));
  }
}

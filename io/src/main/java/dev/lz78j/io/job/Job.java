package dev.lz78j.io.job;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Options;
import dev.lz78j.io.ProgressListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One call of the library, or a part of one, such as a member, an archive's entry or a file of a
 * batch. It carries the options, with their threads and listeners, and the memory, which a part
 * draws from its parent. Closing it gives that memory back.
 */
public final class Job implements ProgressListener, AutoCloseable {
  private final Options options;
  private final MemoryBudget memory;

  // Guarded by this.
  private final List<String> warnings = new ArrayList<>();
  private int told;
  private boolean isHolding;

  Job(Options options, MemoryBudget memory) {
    this.options = options;
    this.memory = memory;
  }

  /** Begins a job. If {@code options} came from {@link #asOptions}, it is a part of that one. */
  public static Job of(Options options) {
    if (options.progressListener() instanceof Job parent) {
      return new Job(options, parent.memory.account("this input"));
    }
    return new Job(
        options,
        options.sharesMemory() ? MemoryBudget.shared() : new MemoryBudget(options.memoryLimit()));
  }

  /** Begins a job that never asks for a garbage collection, since other channels would wait. */
  public static Job onEventLoop(Options options) {
    return options.sharesMemory()
        ? new Job(options, MemoryBudget.sharedWithoutCollecting())
        : of(options);
  }

  /** Begins a part with the same options. */
  public Job part() {
    return part(UnaryOperator.identity());
  }

  /** Begins a part with other options. Unless they change that, it warns through this job. */
  public Job part(UnaryOperator<Options> change) {
    return new Job(
        change.apply(options.withWarningListener(this::warn)), memory.account("this input"));
  }

  /** Returns the options. */
  public Options options() {
    return options;
  }

  /**
   * Returns options that make a call of the public API a part of this job. They say so by their
   * progress listener, which must stay.
   */
  public Options asOptions() {
    return options.withWarningListener(this::warn).withProgressListener(this);
  }

  /** Returns the memory. */
  public MemoryBudget memory() {
    return memory;
  }

  /** Tells the listener, and keeps the warning for the report. */
  public synchronized void warn(String warning) {
    warnings.add(warning);
    if (!isHolding) {
      passOnWarnings();
    }
  }

  /** Keeps warnings from the listener, while a thread that is not the caller's may raise them. */
  public synchronized void holdWarnings() {
    isHolding = true;
  }

  /** Tells the listener the warnings that were held so far. */
  public synchronized void passOnWarnings() {
    while (told < warnings.size()) {
      options.warningListener().accept(warnings.get(told++));
    }
  }

  /** Does the same, and holds no more. */
  public synchronized void stopHoldingWarnings() {
    isHolding = false;
    passOnWarnings();
  }

  /** Returns the warnings so far. */
  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Tells the listener. */
  @Override
  public void update(long textBytes, double fraction) {
    options.progressListener().update(textBytes, fraction);
  }

  @Override
  public void close() {
    memory.close();
  }
}

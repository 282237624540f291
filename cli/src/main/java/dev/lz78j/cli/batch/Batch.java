package dev.lz78j.cli.batch;

import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.terminal.Diagnosis;
import dev.lz78j.cli.terminal.ProgressBar;
import dev.lz78j.io.Options;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * Runs a job for each input. One that fails is reported, and the rest go on.
 *
 * <p>Jobs that run side by side divide the memory and the threads. One whose share is too small
 * runs again with nothing beside it, so the number of threads never decides whether it succeeds.
 */
public final class Batch {
  /** Something to do with a job. */
  @FunctionalInterface
  public interface Step {
    void run(Attempt attempt) throws IOException;
  }

  private final Context context;
  private final List<NamedInput> inputs;
  private final Step work;
  private final ProgressBar bar;

  /** Jobs that share the memory hold the read lock, and one that has all of it the write lock. */
  private final ReadWriteLock memory = new ReentrantReadWriteLock(true);

  private boolean succeeded = true;

  public Batch(Context context, List<NamedInput> inputs, Step work) {
    this.context = context;
    this.inputs = inputs;
    this.work = work;
    bar = new ProgressBar(context.messages(), inputs.size());
  }

  /** Runs the jobs one after the other, as a shared output needs. Returns whether all succeeded. */
  public boolean runInOrder() throws IOException {
    return run(1, attempt -> {});
  }

  /** Runs the jobs side by side. Returns whether all succeeded. */
  public boolean runInParallel() throws IOException {
    return runInParallel(attempt -> {});
  }

  /** Also hands each job that succeeded to {@code afterwards}, in order and on this thread. */
  public boolean runInParallel(Step afterwards) throws IOException {
    return run(Math.min(context.options().threads(), inputs.size()), afterwards);
  }

  private boolean run(int workers, Step afterwards) throws IOException {
    try {
      if (workers > 1) {
        runOnPool(workers, afterwards);
      } else {
        for (NamedInput input : inputs) {
          conclude(complete(input, 1), afterwards);
        }
      }
    } catch (Output.ClosedPipeException ignored) {
      // The reader has all that it wants.
    }
    return succeeded;
  }

  private void runOnPool(int workers, Step afterwards) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    try {
      List<Future<Attempt>> jobs = new ArrayList<>();
      for (NamedInput input : inputs) {
        jobs.add(pool.submit(() -> complete(input, workers)));
      }
      for (Future<Attempt> attempt : jobs) {
        conclude(attempt.get(), afterwards);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      throw new IOException(Diagnosis.cause(Objects.requireNonNullElse(e.getCause(), e)), e);
    } finally {
      pool.shutdownNow();
    }
  }

  private void conclude(Attempt attempt, Step afterwards) throws IOException {
    if (attempt.failure() instanceof Output.ClosedPipeException closed) {
      throw closed;
    }
    attempt.report();
    if (attempt.failure() == null) {
      afterwards.run(attempt);
    } else {
      succeeded = false;
    }
  }

  private Attempt complete(NamedInput input, int workers) {
    ProgressBar.Part part = bar.new Part();
    Options all = context.options();
    Options whole = context.showsProgress() ? all.withProgressListener(part) : all;
    Attempt attempt = null;
    // A pipe gets no second attempt, so its first has all the memory.
    if (workers > 1 && input.isRegular()) {
      Options share =
          whole
              .withMemoryLimit(Math.max(1, all.memoryLimit() / workers))
              .withThreads(all.threads() / workers);
      attempt = attempt(input, share, memory.readLock());
    }
    if (attempt == null || Diagnosis.isLackOfMemory(attempt.failure())) {
      attempt = attempt(input, whole, memory.writeLock());
    }
    part.finish();
    return attempt;
  }

  private Attempt attempt(NamedInput input, Options options, Lock lock) {
    Attempt attempt = new Attempt(context, input, options);
    lock.lock();
    try {
      work.run(attempt);
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      attempt.fail(e);
    } finally {
      lock.unlock();
    }
    return attempt;
  }
}

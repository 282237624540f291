package dev.lz78j.io.job;

import static java.util.Objects.requireNonNull;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.Background;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.ProgressListener;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Runs parts of a job side by side, and returns their results in order.
 *
 * <p>Running side by side is a way to speed, and gets memory as such. A task that lacks memory runs
 * again alone, as a need, so the number of threads never decides whether a job succeeds. Its
 * warnings reach the job once, when its result is taken. One thread adds, takes and closes.
 */
public final class Runner<T> implements AutoCloseable {
  /** Work that stops soon when its thread is interrupted, and can begin again after a refusal. */
  public interface Task<T> {
    /** Does the work as {@code part}, whose memory stays reserved until the next take. */
    T run(Job part) throws IOException;
  }

  private static final long MILLIS_BETWEEN_REPORTS = 100;

  private final Job job;
  private final String purpose;
  private final int workers;
  private final List<Background> threads = new ArrayList<>();

  /** The tasks that were added and not taken. */
  private final Queue<Slot> slots = new ArrayDeque<>();

  private @Nullable Slot latest;
  private long takenCount;
  private long takenBytes;

  // Guarded by this.
  private final Queue<Slot> unstarted = new ArrayDeque<>();
  private int working;
  private boolean isPaused;

  /**
   * Divides the threads of {@code job} among so many {@code workers}. With one, each task runs
   * alone when it is taken. A refusal names a task by its {@code purpose}.
   */
  public Runner(Job job, String purpose, int workers) {
    this.job = job;
    this.purpose = purpose;
    this.workers = workers;
  }

  /**
   * Starts a task as soon as a worker is free. Never waits: the caller bounds the {@link #size}.
   */
  public void add(Task<T> task) {
    Slot slot = new Slot(task);
    slots.add(slot);
    if (workers > 1) {
      slot.isShared = true;
      synchronized (this) {
        unstarted.add(slot);
      }
      hire();
    }
  }

  /** Adds a task that cannot begin again. It runs alone, when it is taken. */
  public void addAlone(Task<T> task) {
    slots.add(new Slot(task));
  }

  /** Returns the number of tasks that were added and not taken. */
  public int size() {
    return slots.size();
  }

  /** Waits for the oldest task, and returns or throws what it did. The others go on either way. */
  public T take() throws IOException {
    return take((textBytes, fraction) -> {});
  }

  /** Does the same, and meanwhile tells {@code listener} how far all tasks so far have come. */
  public T take(ProgressListener listener) throws IOException {
    closeLatest();
    Slot oldest = slots.element();
    while (oldest.isShared && !await(oldest)) {
      report(listener);
    }
    if (!oldest.isShared || isLackOfMemory(oldest.failure)) {
      runAlone(oldest, listener);
    }
    if (slots.size() == 1) {
      // They are about to end, and a caller that has all results is to find none.
      threads.forEach(Background::close);
    }
    oldest.fraction = 1;
    report(listener);
    latest = slots.remove();
    takenCount++;
    takenBytes += oldest.bytes;
    requireNonNull(oldest.part).warnings().forEach(job::warn);
    Background.rethrow(oldest.failure);
    return requireNonNull(oldest.result);
  }

  /** Stops the tasks that were not taken, waits for that, and gives back all their memory. */
  @Override
  public void close() {
    synchronized (this) {
      unstarted.clear();
    }
    threads.forEach(Background::close);
    threads.clear();
    do {
      closeLatest();
    } while ((latest = slots.poll()) != null);
  }

  private static boolean isLackOfMemory(@Nullable Throwable failure) {
    return failure instanceof OutOfMemoryError
        || (failure instanceof LimitExceededException refusal
            && refusal.limit() == LimitExceededException.Limit.MEMORY);
  }

  private void runAlone(Slot slot, ProgressListener listener) throws IOException {
    try {
      pause();
      slot.run(
          job.memory().account(purpose),
          job.options().threads(),
          (textBytes, fraction) -> {
            slot.update(textBytes, fraction);
            report(listener);
          });
    } finally {
      synchronized (this) {
        isPaused = false;
      }
      hire();
    }
  }

  /** Starts threads for the tasks that wait. Each ends when it finds none, so none is left idle. */
  private synchronized void hire() {
    threads.removeIf(Background::hasEnded);
    for (int i = 0; i < unstarted.size() && working < workers; i++) {
      threads.add(new Background("lz78j-worker", this::work));
      working++;
    }
  }

  private void work() {
    int threadsEach = Math.max(1, job.options().threads() / workers);
    for (Slot slot = next(null); slot != null; slot = next(slot)) {
      slot.run(job.memory().forSpeed(purpose), threadsEach, slot);
    }
  }

  private synchronized @Nullable Slot next(@Nullable Slot finished) {
    if (finished != null) {
      finished.isDone = true;
    }
    Slot slot = isPaused ? null : unstarted.poll();
    working -= slot == null ? 1 : 0;
    notifyAll();
    return slot;
  }

  private synchronized void pause() throws IOException {
    isPaused = true;
    while (working > 0) {
      Background.await(this, 0);
    }
  }

  /** Waits a while, and returns whether the task is done. */
  private synchronized boolean await(Slot slot) throws IOException {
    if (!slot.isDone) {
      Background.await(this, MILLIS_BETWEEN_REPORTS);
    }
    return slot.isDone;
  }

  private void report(ProgressListener listener) {
    long bytes = takenBytes;
    double done = (double) takenCount;
    for (Slot slot : slots) {
      if (slot.part == null && slot.isShared == workers > 1) {
        break; // Tasks start in their order.
      }
      bytes += slot.bytes;
      done += slot.fraction;
    }
    listener.update(bytes, done / (double) (takenCount + slots.size()));
  }

  private void closeLatest() {
    Job part = latest == null ? null : latest.part;
    latest = null;
    if (part != null) {
      part.close();
    }
  }

  private final class Slot implements ProgressListener {
    final Task<T> task;
    boolean isShared;
    boolean isDone;
    volatile @Nullable Job part;
    @Nullable T result;
    @Nullable Throwable failure;
    volatile long bytes;
    volatile double fraction;

    Slot(Task<T> task) {
      this.task = task;
    }

    void run(MemoryBudget memory, int threads, ProgressListener progress) {
      Job begun =
          new Job(
              job.options()
                  .withThreads(threads)
                  .withWarningListener(warning -> {})
                  .withProgressListener(progress),
              memory);
      part = begun;
      failure = null;
      try {
        result = task.run(begun);
      } catch (IOException | RuntimeException | Error e) {
        failure = e;
        begun.close();
      }
    }

    @Override
    public void update(long textBytes, double share) {
      bytes = textBytes;
      fraction = Double.isNaN(share) ? 0 : share;
    }
  }
}

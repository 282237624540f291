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
  private final Queue<Entry> entries = new ArrayDeque<>();

  private @Nullable Entry latest;
  private long takenCount;
  private long takenBytes;

  // Guarded by this.
  private final Queue<Entry> unstarted = new ArrayDeque<>();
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
    Entry entry = new Entry(task);
    entries.add(entry);
    if (workers > 1) {
      entry.isShared = true;
      synchronized (this) {
        unstarted.add(entry);
      }
      hire();
    }
  }

  /** Adds a task that cannot begin again. It runs alone, when it is taken. */
  public void addAlone(Task<T> task) {
    entries.add(new Entry(task));
  }

  /** Returns the number of tasks that were added and not taken. */
  public int size() {
    return entries.size();
  }

  /** Waits for the oldest task, and returns or throws what it did. The others go on either way. */
  public T take() throws IOException {
    return take((textBytes, fraction) -> {});
  }

  /** Does the same, and meanwhile tells {@code listener} how far all tasks so far have come. */
  public T take(ProgressListener listener) throws IOException {
    closeLatest();
    Entry oldest = entries.element();
    while (oldest.isShared && !await(oldest)) {
      report(listener);
    }
    if (!oldest.isShared || isLackOfMemory(oldest.failure)) {
      runAlone(oldest, listener);
    }
    if (entries.size() == 1) {
      // They are about to end, and a caller that has all results is to find none.
      threads.forEach(Background::close);
    }
    oldest.fraction = 1;
    report(listener);
    latest = entries.remove();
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
    } while ((latest = entries.poll()) != null);
  }

  private static boolean isLackOfMemory(@Nullable Throwable failure) {
    return failure instanceof OutOfMemoryError
        || (failure instanceof LimitExceededException refusal
            && refusal.limit() == LimitExceededException.Limit.MEMORY);
  }

  private void runAlone(Entry entry, ProgressListener listener) throws IOException {
    try {
      pause();
      entry.run(
          job.memory().account(purpose),
          job.options().threads(),
          (textBytes, fraction) -> {
            entry.update(textBytes, fraction);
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
    for (Entry entry = next(null); entry != null; entry = next(entry)) {
      entry.run(job.memory().forSpeed(purpose), threadsEach, entry);
    }
  }

  private synchronized @Nullable Entry next(@Nullable Entry finished) {
    if (finished != null) {
      finished.isDone = true;
    }
    Entry entry = isPaused ? null : unstarted.poll();
    working -= entry == null ? 1 : 0;
    notifyAll();
    return entry;
  }

  private synchronized void pause() throws IOException {
    isPaused = true;
    while (working > 0) {
      Background.await(this, 0);
    }
  }

  /** Waits a while, and returns whether the task is done. */
  private synchronized boolean await(Entry entry) throws IOException {
    if (!entry.isDone) {
      Background.await(this, MILLIS_BETWEEN_REPORTS);
    }
    return entry.isDone;
  }

  private void report(ProgressListener listener) {
    long bytes = takenBytes;
    double done = (double) takenCount;
    for (Entry entry : entries) {
      if (entry.part == null && entry.isShared == workers > 1) {
        break; // Tasks start in their order.
      }
      bytes += entry.bytes;
      done += entry.fraction;
    }
    listener.update(bytes, done / (double) (takenCount + entries.size()));
  }

  private void closeLatest() {
    Job part = latest == null ? null : latest.part;
    latest = null;
    if (part != null) {
      part.close();
    }
  }

  private final class Entry implements ProgressListener {
    final Task<T> task;
    boolean isShared;
    boolean isDone;
    volatile @Nullable Job part;
    @Nullable T result;
    @Nullable Throwable failure;
    volatile long bytes;
    volatile double fraction;

    Entry(Task<T> task) {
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

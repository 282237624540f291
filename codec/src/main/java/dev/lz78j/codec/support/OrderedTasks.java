package dev.lz78j.codec.support;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicReference;

/** Tasks that each run on a thread of their own, and whose results are taken in their order. */
public final class OrderedTasks<T> implements AutoCloseable {
  /** Work that stops soon when its thread is interrupted. */
  public interface Task<T> {
    /** Does the work. */
    T call() throws IOException;
  }

  private record Running<T>(Background thread, AtomicReference<T> result) {}

  private final String name;
  private final Queue<Running<T>> running = new ArrayDeque<>();

  /** Gives its threads this {@code name}. */
  public OrderedTasks(String name) {
    this.name = name;
  }

  /** Starts a task. */
  public void start(Task<T> task) {
    AtomicReference<T> result = new AtomicReference<>();
    running.add(new Running<>(new Background(name, () -> result.set(task.call())), result));
  }

  /** Returns the number of tasks that were started and not taken. */
  public int size() {
    return running.size();
  }

  /** Waits for the oldest task, and returns or throws what it did. */
  public T take() throws IOException {
    Running<T> oldest = running.remove();
    try (Background thread = oldest.thread()) {
      thread.await();
      return Objects.requireNonNull(oldest.result().get());
    }
  }

  /** Stops the tasks that were not taken, and waits for that. */
  @Override
  public void close() {
    while (!running.isEmpty()) {
      running.remove().thread().close();
    }
  }
}

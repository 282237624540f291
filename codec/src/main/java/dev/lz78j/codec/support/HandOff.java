package dev.lz78j.codec.support;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes work to a second stage, and its results back, both in order. The stage runs whenever a
 * result is asked for, or once it is {@linkplain #detach detached} on a thread of its own, a
 * bounded number of results ahead. The first stage bounds its own lead by {@link #waiting}.
 */
public final class HandOff<I, O> implements AutoCloseable {
  /** Makes any number of results of each input. */
  public interface Stage<I, O> {
    /** Takes the next input. */
    void begin(I input) throws IOException;

    /** Overwrites {@code result} with the next one, or returns false if the input is used up. */
    boolean next(O result) throws IOException;
  }

  private final Stage<I, O> stage;
  private final Supplier<O> blank;
  private @Nullable Background thread;

  /** Belongs to whichever thread runs the stage. */
  private boolean isBegun;

  // Guarded by this. The oldest input stays until it is used up.
  private final Queue<I> inputs = new ArrayDeque<>(4);
  private final Queue<O> results = new ArrayDeque<>(4);
  private final Deque<O> reusable = new ArrayDeque<>(4);
  private @Nullable O taken;
  private @Nullable Throwable failure;

  /** Makes results for the stage to overwrite with {@code blank}. */
  public HandOff(Stage<I, O> stage, Supplier<O> blank) {
    this.stage = stage;
    this.blank = blank;
  }

  /**
   * Runs the stage on a thread from now on, which waits while it is so many results {@code ahead}.
   */
  public void detach(String name, int ahead) {
    thread = new Background(name, () -> run(ahead));
  }

  /** Returns whether the stage has a thread. */
  public boolean isDetached() {
    return thread != null;
  }

  /** Appends an input. */
  public synchronized void add(I input) {
    inputs.add(input);
    notifyAll();
  }

  /**
   * Returns the number of inputs that are not used up. It is 0 only if no result is left either.
   */
  public synchronized int waiting() {
    return Math.max(inputs.size(), results.isEmpty() ? 0 : 1);
  }

  /**
   * Returns the next result if it is ready, which stays valid until the next is asked for. After
   * the last one, it throws what the stage has thrown.
   */
  public synchronized @Nullable O poll() throws IOException {
    if (taken != null) {
      reusable.push(taken);
    }
    taken = results.poll();
    if (taken == null) {
      Background.rethrow(failure);
    } else if (thread != null) {
      notifyAll();
    }
    return taken;
  }

  /** Waits for the next result, or until at most {@code lead} inputs are waiting. */
  public @Nullable O take(int lead) throws IOException {
    O result;
    while ((result = poll()) == null && waiting() > lead) {
      if (thread == null) {
        step();
      } else {
        awaitChange(lead);
      }
    }
    return result;
  }

  /** Stops the thread, and waits for that. */
  @Override
  public void close() {
    if (thread != null) {
      thread.close();
    }
  }

  private synchronized void awaitChange(int lead) throws IOException {
    while (results.isEmpty() && failure == null && inputs.size() > lead) {
      Background.await(this, 0);
    }
  }

  private void run(int ahead) {
    try {
      while (true) {
        synchronized (this) {
          while (inputs.isEmpty() || results.size() >= ahead) {
            Background.await(this, 0);
          }
        }
        step();
      }
    } catch (IOException | RuntimeException | Error e) {
      synchronized (this) {
        failure = e;
        notifyAll();
      }
    }
  }

  private void step() throws IOException {
    I input;
    O result;
    synchronized (this) {
      input = inputs.element();
      result = reusable.isEmpty() ? blank.get() : reusable.pop();
    }
    if (!isBegun) {
      stage.begin(input);
    }
    isBegun = stage.next(result);
    synchronized (this) {
      if (isBegun) {
        results.add(result);
      } else {
        reusable.push(result);
        inputs.remove();
      }
      notifyAll();
    }
  }
}

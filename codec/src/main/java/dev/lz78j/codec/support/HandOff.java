package dev.lz78j.codec.support;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes work to a second stage, and its results back, both in order. The stage is {@linkplain
 * #runHere run by the first}, or once it is {@linkplain #detach detached} on a thread of its own, a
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
  private final Queue<I> inputs = new ArrayDeque<>(1);
  private final Queue<O> results = new ArrayDeque<>(1);
  private final Deque<O> reusable = new ArrayDeque<>(1);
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

  /** Returns the number of inputs that are not used up. */
  public synchronized int waiting() {
    return inputs.size();
  }

  /**
   * Runs a stage that is not detached until it has overwritten {@code result}, or else until at
   * most {@code lead} inputs are waiting. Returns whether there is a result.
   */
  public boolean runHere(int lead, O result) throws IOException {
    while (inputs.size() > lead) {
      if (step(inputs.element(), result)) {
        return true;
      }
      inputs.remove();
    }
    return false;
  }

  /**
   * Returns the next result of a detached stage, which stays valid until the next call. Returns
   * null if none is ready, once at most {@code lead} inputs are waiting. After the last result, it
   * throws what the stage has thrown.
   */
  public synchronized @Nullable O take(int lead) throws IOException {
    if (taken != null) {
      reusable.push(taken);
      taken = null;
    }
    while (results.isEmpty() && failure == null && inputs.size() > lead) {
      Background.await(this, 0);
    }
    taken = results.poll();
    if (taken == null) {
      Background.rethrow(failure);
    }
    notifyAll();
    return taken;
  }

  /** Stops the thread, and waits for that. */
  @Override
  public void close() {
    if (thread != null) {
      thread.close();
    }
  }

  private void run(int ahead) {
    try {
      while (true) {
        I input;
        O result;
        synchronized (this) {
          while (inputs.isEmpty() || results.size() >= ahead) {
            Background.await(this, 0);
          }
          input = inputs.element();
          result = reusable.isEmpty() ? blank.get() : reusable.pop();
        }
        passOn(step(input, result), result);
      }
    } catch (IOException | RuntimeException | Error e) {
      synchronized (this) {
        failure = e;
        notifyAll();
      }
    }
  }

  private boolean step(I input, O result) throws IOException {
    if (!isBegun) {
      stage.begin(input);
    }
    isBegun = stage.next(result);
    return isBegun;
  }

  private synchronized void passOn(boolean isFilled, O result) {
    if (isFilled) {
      results.add(result);
    } else {
      reusable.push(result);
      inputs.remove();
    }
    notifyAll();
  }
}

package dev.lz78j.cli.batch;

import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.terminal.ProgressBar;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.job.Runner;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Does the same work on each input, as the parts of one job. An input that fails is reported, and
 * the rest go on.
 *
 * <p>The {@link Runner} gives an input that lacks memory beside others a second attempt alone, so
 * the number of threads never decides whether it succeeds.
 */
public final class Batch {
  /** Something to do with an attempt. */
  @FunctionalInterface
  public interface Action {
    void run(Attempt attempt) throws IOException;
  }

  /** So many inputs may be done ahead of one that takes long. Their results wait in memory. */
  private static final int MOST_AHEAD = 4096;

  private final Context context;
  private final List<NamedInput> inputs;
  private final Action work;
  private final ProgressBar bar;
  private final Queue<InputTask> tasks = new ArrayDeque<>();
  private int started;
  private boolean succeeded = true;

  public Batch(Context context, List<NamedInput> inputs, Action work) {
    this.context = context;
    this.inputs = inputs;
    this.work = work;
    bar = new ProgressBar(context.messages(), inputs.size());
  }

  /** Takes the inputs one by one, as a shared output needs. Returns whether all succeeded. */
  public boolean runInOrder() throws IOException {
    return run(1, attempt -> {});
  }

  /** Takes the inputs side by side. Returns whether all succeeded. */
  public boolean runInParallel() throws IOException {
    return runInParallel(attempt -> {});
  }

  /** Also hands each attempt that succeeded to {@code afterwards}, in order and on this thread. */
  public boolean runInParallel(Action afterwards) throws IOException {
    return run(Math.min(context.options().threads(), inputs.size()), afterwards);
  }

  private boolean run(int workers, Action afterwards) throws IOException {
    try (Job job = Job.of(context.options());
        Runner<Attempt> runner = new Runner<>(job, "this input", workers)) {
      for (NamedInput input : inputs) {
        if (tasks.size() == MOST_AHEAD) {
          concludeOldest(runner, afterwards);
        }
        start(new InputTask(input), runner);
      }
      while (!tasks.isEmpty()) {
        concludeOldest(runner, afterwards);
      }
    } catch (Output.ClosedPipeException ignored) {
      // The reader has all that it wants.
    }
    return succeeded;
  }

  private void start(InputTask task, Runner<Attempt> runner) {
    tasks.add(task);
    started++;
    if (task.input.isRegular()) {
      runner.add(task);
    } else {
      runner.addAlone(task); // A pipe cannot be read twice.
    }
  }

  private void concludeOldest(Runner<Attempt> runner, Action afterwards) throws IOException {
    InputTask task = tasks.remove();
    Throwable failure = null;
    try {
      runner.take(this::showProgress);
    } catch (Output.ClosedPipeException | InterruptedIOException e) {
      throw e;
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      failure = e;
    }
    bar.finishOne();
    if (task.latest != null) {
      task.latest.report();
    }
    if (failure == null) {
      afterwards.run(Objects.requireNonNull(task.latest));
    } else {
      context.report(task.input.name(), failure);
      succeeded = false;
    }
  }

  private void showProgress(long textBytes, double fractionOfStarted) {
    if (context.showsProgress()) {
      bar.update(textBytes, fractionOfStarted * started / inputs.size());
    }
  }

  /** The work on one input. Its latest attempt has warnings to report even if it failed. */
  private final class InputTask implements Runner.Task<Attempt> {
    final NamedInput input;
    @Nullable Attempt latest;

    InputTask(NamedInput input) {
      this.input = input;
    }

    @Override
    public Attempt run(Job part) throws IOException {
      Attempt attempt = new Attempt(context, input, part.asOptions());
      latest = attempt;
      work.run(attempt);
      return attempt;
    }
  }
}

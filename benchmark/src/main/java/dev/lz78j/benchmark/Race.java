package dev.lz78j.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Jobs that take turns, so that a machine whose speed drifts favours none. Their last outputs
 * remain until the race is closed.
 */
final class Race implements AutoCloseable {
  /** A job that runs only while it is close may take twice the leader's time, and this much. */
  private static final double GRACE_SECONDS = 1;

  private final Path folder;
  private final Map<Command, List<Timing>> timings = new LinkedHashMap<>();

  /** Keeps the outputs in a new folder in {@code parent}. The first job is the leader. */
  Race(List<Command> jobs, Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, "outputs");
    jobs.forEach(job -> timings.put(job, new ArrayList<>()));
  }

  void run(int rounds) throws IOException {
    readInputs();
    Command leader = timings.keySet().iterator().next();
    for (int round = 0; round < rounds; round++) {
      for (Command job : timings.keySet()) {
        if (round == 0 || (job.turns() != Command.Turns.FIRST && time(job).finished())) {
          double limit =
              job.turns() == Command.Turns.WHILE_CLOSE
                  ? 2 * runs(leader).get(round).seconds() + GRACE_SECONDS
                  : Double.POSITIVE_INFINITY;
          runs(job).add(Stopwatch.time(job, output(job), folder.resolve("errors"), limit));
        }
      }
    }
  }

  /** Returns the median run of a job, or the slower of the two in the middle. */
  Timing time(Command job) {
    if (!timings.containsKey(job)) {
      return Timing.unfinished("not run");
    }
    // Only the last run can be unfinished, and it has left no output to check.
    List<Timing> runs = runs(job);
    Timing last = runs.get(runs.size() - 1);
    List<Timing> sorted = runs.stream().sorted(Comparator.comparing(Timing::seconds)).toList();
    return last.finished() ? sorted.get(runs.size() / 2) : last;
  }

  Path output(Command job) {
    return folder.resolve("output-" + List.copyOf(timings.keySet()).indexOf(job));
  }

  private List<Timing> runs(Command job) {
    return Objects.requireNonNull(timings.get(job));
  }

  /** Brings the inputs into the system's cache, or the first job would pay for the others. */
  private void readInputs() throws IOException {
    for (Specimen input :
        timings.keySet().stream().flatMap(job -> job.inputs().stream()).distinct().toList()) {
      try (InputStream in = Files.newInputStream(input.get())) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}

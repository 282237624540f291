package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Times whole processes, from their start to their exit, and watches their resident memory. */
final class Stopwatch {
  private static final int POLL_MILLIS = 10;

  private final int runs;
  private final Path errors;

  Stopwatch(int runs, Path errors) {
    this.runs = runs;
    this.errors = errors;
  }

  /**
   * Returns the median run of each entrant, or the slower of two. They take turns, so that a
   * machine whose speed drifts favours none.
   */
  List<Timing> medians(List<Entrant> entrants) throws IOException {
    List<List<Timing>> timings = new ArrayList<>();
    entrants.forEach(entrant -> timings.add(new ArrayList<>()));
    for (int round = 0; round < runs; round++) {
      for (int i = 0; i < entrants.size(); i++) {
        if (timings.get(i).stream().allMatch(Timing::finished)) {
          timings.get(i).add(once(entrants.get(i)));
        }
      }
    }
    return timings.stream().map(Stopwatch::median).toList();
  }

  private static Timing median(List<Timing> timings) {
    // Only the last run can be unfinished, and it has left no output to check.
    Timing last = timings.get(timings.size() - 1);
    timings.sort(Comparator.comparingDouble(Timing::seconds));
    return last.finished() ? timings.get(timings.size() / 2) : last;
  }

  /** Runs an entrant. A failure of any command of its pipeline is an exception. */
  Timing once(Entrant entrant) throws IOException {
    Files.deleteIfExists(entrant.output());
    Files.deleteIfExists(errors);
    long start = System.nanoTime();
    List<Process> processes = start(entrant.pipeline());
    try {
      Process last = processes.get(processes.size() - 1);
      long peak = 0;
      while (!last.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakBytes(last));
        if (secondsSince(start) > entrant.cutOff()) {
          return Timing.unfinished(String.format(Locale.ROOT, "over %.0f s", entrant.cutOff()));
        }
      }
      Timing timing = Timing.of(secondsSince(start), peak);
      for (int i = processes.size() - 1; i >= 0; i--) {
        if (processes.get(i).waitFor() != 0) {
          return refusal(entrant, entrant.pipeline().get(i));
        }
      }
      return timing;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } finally {
      for (Process process : processes) {
        process.destroy();
        process.onExit().join();
      }
    }
  }

  private List<Process> start(List<ProcessBuilder> pipeline) throws IOException {
    // Starting a pipeline changes its builders, so their joints are made anew.
    for (int i = 1; i < pipeline.size(); i++) {
      pipeline.get(i - 1).redirectOutput(Redirect.PIPE);
      pipeline.get(i).redirectInput(Redirect.PIPE);
    }
    pipeline.forEach(command -> command.redirectError(Redirect.appendTo(errors.toFile())));
    return ProcessBuilder.startPipeline(pipeline);
  }

  private Timing refusal(Entrant entrant, ProcessBuilder failed) throws IOException {
    String message = Files.readString(errors).strip();
    if (Double.isFinite(entrant.cutOff()) && message.contains("needs more than")) {
      return Timing.unfinished("refused: memory");
    }
    throw new IOException(String.join(" ", failed.command()) + " failed: " + message);
  }

  /** Returns the value of {@code key} in a file of Linux's {@code /proc}, or the empty string. */
  static String procValue(String file, String key) {
    try {
      return Files.readAllLines(Path.of("/proc", file)).stream()
          .filter(line -> line.startsWith(key))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse("");
    } catch (IOException e) {
      return ""; // This is not Linux, or the process has just ended.
    }
  }

  private static long peakBytes(Process process) {
    String kibibytes = procValue(process.pid() + "/status", "VmHWM").replace(" kB", "");
    return kibibytes.isEmpty() ? 0 : Long.parseLong(kibibytes) << 10;
  }

  private static double secondsSince(long start) {
    return (double) (System.nanoTime() - start) / 1e9;
  }
}

package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Times whole processes, from their start to their exit, and watches their resident memory. */
final class Stopwatch {
  static final double NO_CUT_OFF = Double.POSITIVE_INFINITY;

  /** A command is not repeated once it has had this long for each run that was asked for. */
  static final int SECONDS_PER_RUN = 4;

  private static final int POLL_MILLIS = 10;

  /** A command, and the file that is deleted before each of its runs. */
  record Entrant(ProcessBuilder command, Path output, double cutOff) {}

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
        Entrant entrant = entrants.get(i);
        if (timings.get(i).stream().mapToDouble(Timing::seconds).sum() < SECONDS_PER_RUN * runs) {
          Files.deleteIfExists(entrant.output());
          timings.get(i).add(once(entrant.command(), entrant.cutOff()));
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

  /** Runs a command. Any failure but the product's refusal for lack of memory is an exception. */
  Timing once(ProcessBuilder command, double cutOff) throws IOException {
    long start = System.nanoTime();
    Process process = command.redirectError(errors.toFile()).start();
    long peak = 0;
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakBytes(process));
        if (secondsSince(start) > cutOff) {
          return Timing.unfinished(String.format(Locale.ROOT, "cut off at %.0f s", cutOff));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } finally {
      if (process.isAlive()) {
        process.destroy();
        process.onExit().join();
      }
    }
    double seconds = secondsSince(start);
    if (process.exitValue() == 0) {
      return Timing.of(seconds, peak);
    }
    String message = Files.readString(errors).strip();
    if (message.contains("needs more than")) {
      return Timing.unfinished("refused: memory");
    }
    throw new IOException(String.join(" ", command.command()) + " failed: " + message);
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

package dev.lz78j.benchmark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Times whole processes, from their start to their exit, and watches their resident memory. */
final class Stopwatch {
  private static final int POLL_MILLIS = 10;

  private Stopwatch() {}

  /**
   * Runs a job. A failure of any of its commands is an exception.
   *
   * @param limit the seconds after which it is given up. If they are finite, it may also refuse for
   *     lack of memory
   */
  static Timing time(Command job, Path output, Path errors, double limit) throws IOException {
    Files.deleteIfExists(output);
    Files.deleteIfExists(errors);
    long start = System.nanoTime();
    List<Process> processes =
        job.start(Redirect.to(output.toFile()), Redirect.appendTo(errors.toFile()));
    try {
      Process last = processes.get(processes.size() - 1);
      long peak = 0;
      while (!last.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakBytes(last));
        if (secondsSince(start) > limit) {
          return Timing.unfinished(String.format(Locale.ROOT, "over %.1f s", limit));
        }
      }
      Timing timing = Timing.of(secondsSince(start), peak);
      for (Process process : processes) {
        if (process.waitFor() != 0) {
          String message = Files.readString(errors).strip();
          Checks.require(
              Double.isFinite(limit) && message.contains("needs more than"),
              job + " failed: " + message);
          return Timing.unfinished("refused: memory");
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

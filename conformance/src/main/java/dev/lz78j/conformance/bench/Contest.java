package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What a section measures with: the command, its contenders, a clock, and a folder for outputs. */
final class Contest implements AutoCloseable {
  /** The times of entrants that took turns. */
  record Race(Map<Entrant, Timing> timings) {
    Timing of(Entrant entrant) {
      return Objects.requireNonNull(timings.get(entrant));
    }
  }

  private final Launcher lz78;
  private final Contenders contenders;
  private final Path folder;
  private final Stopwatch stopwatch;

  /** Keeps its outputs in a new folder in {@code cache}, until it is closed. */
  Contest(Launcher lz78, Contenders contenders, Path cache, int runs) throws IOException {
    this.lz78 = lz78;
    this.contenders = contenders;
    folder = Files.createTempDirectory(cache, "outputs");
    stopwatch = new Stopwatch(runs, output("stderr"));
  }

  Launcher lz78() {
    return lz78;
  }

  Contenders contenders() {
    return contenders;
  }

  Path output(String name) {
    return folder.resolve(name);
  }

  /** Returns the command's job of turning an input into {@code .lz78}. */
  Entrant writing(Input input) throws IOException {
    return lz78.writing(input, output(input.name() + ".lz78"));
  }

  /** Returns a job of the command whose output is what it prints. */
  Entrant printing(String name, Object... arguments) {
    return Entrant.printing(lz78.command(arguments), output(name));
  }

  Timing once(Entrant entrant) throws IOException {
    return stopwatch.once(entrant);
  }

  /** Runs an entrant once, and returns its output. */
  Path run(Entrant entrant) throws IOException {
    stopwatch.once(entrant);
    return entrant.output();
  }

  /** Lets the entrants take turns, and returns the median of each. Their last outputs remain. */
  Race race(List<Entrant> entrants) throws IOException {
    List<Timing> medians = stopwatch.medians(entrants);
    Map<Entrant, Timing> timings = new LinkedHashMap<>();
    for (int i = 0; i < entrants.size(); i++) {
      System.err.println(medians.get(i).summary() + "\t" + entrants.get(i).output().getFileName());
      timings.put(entrants.get(i), medians.get(i));
    }
    return new Race(timings);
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

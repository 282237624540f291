package dev.lz78j.conformance.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A command to be timed.
 *
 * @param pipeline the command, after any that feed it
 * @param output the file that it writes, which is deleted before each run
 * @param cutOff the seconds after which it is given up. If they are finite, it may also refuse the
 *     job for lack of memory
 */
record Entrant(List<ProcessBuilder> pipeline, Path output, double cutOff) {
  Entrant(ProcessBuilder command, Path output) {
    this(List.of(command), output, Double.POSITIVE_INFINITY);
  }

  /** Returns an entrant whose output is what the command prints. */
  static Entrant printing(ProcessBuilder command, Path output) {
    return new Entrant(command.redirectOutput(output.toFile()), output);
  }

  Entrant fedBy(ProcessBuilder source) {
    return new Entrant(
        Stream.concat(Stream.of(source), pipeline.stream()).toList(), output, cutOff);
  }

  Entrant cutOffAt(double seconds) {
    return new Entrant(pipeline, output, seconds);
  }
}

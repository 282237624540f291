package dev.lz78j.conformance.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds and runs the programs of the system. */
final class Tools {
  private Tools() {}

  /** Returns the command line of a program on the path, with its output discarded. */
  static ProcessBuilder command(String program, Object... arguments) throws Unavailable {
    String[] path = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
    if (Arrays.stream(path).noneMatch(folder -> Files.isExecutable(Path.of(folder, program)))) {
      throw new Unavailable(program + " is not installed");
    }
    return command(List.of(program), arguments);
  }

  /** Returns a command line, with its output discarded. */
  static ProcessBuilder command(List<String> program, Object... arguments) {
    List<String> words = new ArrayList<>(program);
    Arrays.stream(arguments).map(Object::toString).forEach(words::add);
    return new ProcessBuilder(words).redirectOutput(ProcessBuilder.Redirect.DISCARD);
  }

  /** Runs a command that makes something which the benchmark can do without. */
  static void run(ProcessBuilder command) throws IOException {
    Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    if (process.onExit().join().exitValue() != 0) {
      throw new Unavailable("`" + String.join(" ", command.command()) + "` failed");
    }
  }
}

package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The {@code lz78} script of a checkout. It runs on the benchmark's JVM, with a heap of 1 GB. */
record Launcher(Path script) {
  /** Runs the script once, since it may have to build the command. */
  static Launcher built(Path script) throws IOException {
    if (!Files.isExecutable(script)) {
      throw new Unavailable("there is no " + script);
    }
    Launcher launcher = new Launcher(script.toAbsolutePath());
    Tools.run(launcher.command("--version"));
    return launcher;
  }

  ProcessBuilder command(Object... arguments) {
    ProcessBuilder command = Tools.command(List.of(script.toString()), arguments);
    command.environment().put("JAVA_OPTS", "-Xmx1g");
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return command;
  }

  /** Returns the job of compressing or transcoding an input, whichever suits it. */
  Entrant writing(Input input, Path output, String... options) throws IOException {
    String verb = input.isPlain() ? "compress" : "transcode";
    ProcessBuilder command = command(verb, input.file(), "-o", output);
    command.command().addAll(List.of(options));
    return new Entrant(command, output);
  }

  Entrant decoding(Path file, Path output) {
    return new Entrant(command("decompress", file, "-o", output), output);
  }
}

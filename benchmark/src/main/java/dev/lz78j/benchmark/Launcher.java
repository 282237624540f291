package dev.lz78j.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The {@code lz78} script of a checkout, and the jobs that it does. */
final class Launcher implements Lazy<Path> {
  private final String name;
  private final Lazy<Path> script;
  private @Nullable Path built;

  Launcher(String name, Lazy<Path> script) {
    this.name = name;
    this.script = script;
  }

  /** Runs the script once, since it may have to build the command. */
  @Override
  public Path get() throws IOException {
    if (built == null) {
      Path file = script.get().toAbsolutePath();
      if (!Files.isExecutable(file)) {
        throw new Unavailable("there is no " + file);
      }
      Command.of(file, "--version").make();
      built = file;
    }
    return built;
  }

  Command run(Object... arguments) {
    return Command.of(this).with(arguments);
  }

  /** Returns the job of compressing or transcoding an input, whichever suits it. */
  Command writing(Specimen input, Object... options) {
    return run(input.isPlain() ? "compress" : "transcode", input, "-o", Command.OUTPUT)
        .with(options);
  }

  /** Returns a plain text as this command compresses it, to be cached like any other input. */
  Specimen written(Specimen text, String extension, Object... options) {
    return text.packed(extension, run("compress").with(options));
  }

  Command decoding(Specimen input) {
    return run("decompress", input, "-o", Command.OUTPUT);
  }

  /** Returns a job of {@link LibraryCaller}, with the classes of this checkout's jar. */
  Command library(String verb, Specimen input) {
    Lazy<String> classPath =
        () -> {
          Path jar = get().resolveSibling("cli/target/lz78.jar");
          if (!Files.exists(jar)) {
            throw new Unavailable("the launcher is not that of a checkout");
          }
          // The first entry wins, so the benchmark's own copy of the library is hidden.
          return jar + File.pathSeparator + System.getProperty("java.class.path");
        };
    return Command.java(
        "-cp", classPath, LibraryCaller.class.getName(), verb, input, Command.OUTPUT);
  }

  @Override
  public String toString() {
    return name;
  }
}

package dev.lz78j.benchmark;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A program on the path. */
record Tool(String name) implements Lazy<Path> {
  @Override
  public Path get() throws Unavailable {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new Unavailable(name + " is not installed"));
  }

  @Override
  public String toString() {
    return name;
  }
}

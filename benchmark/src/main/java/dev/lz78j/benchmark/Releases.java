package dev.lz78j.benchmark;

import dev.lz78j.benchmark.Specimen.Shelf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Releases of a library, whose sources Maven fetches from wherever its settings say. */
record Releases(String group, String artifact, List<String> versions) {
  private static final String COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy";

  /** Reads {@code GROUP:ARTIFACT:VERSION,VERSION,...}. */
  static Releases parse(String coordinates) {
    if (!coordinates.matches("[\\w.-]+:[\\w.-]+:[\\w.+-]+(,[\\w.+-]+)*")) {
      throw new IllegalArgumentException("expected GROUP:ARTIFACT:VERSION,VERSION,...");
    }
    String[] parts = coordinates.split(":", -1);
    return new Releases(parts[0], parts[1], List.of(parts[2].split(",", -1)));
  }

  Releases first(int count) {
    return new Releases(group, artifact, versions.subList(0, count));
  }

  /** Returns the Java files of each release in turn. The jars are kept in {@code cache}. */
  Specimen on(Shelf shelf, Path cache) {
    return shelf.text(
        artifact,
        "The sources of " + versions.size() + " releases of " + artifact,
        out -> {
          for (String version : versions) {
            Texts.copySources(fetch(version, cache.resolve("jars/" + group)), Long.MAX_VALUE, out);
          }
        });
  }

  private Path fetch(String version, Path folder) throws IOException {
    Path jar = folder.resolve(artifact + "-" + version + "-sources.jar");
    if (!Files.exists(jar)) {
      String coordinates = String.join(":", group, artifact, version, "jar", "sources");
      // Without -N, Maven would repeat the goal for each module of a project that it starts in.
      Command.tool("mvn", "-B", "-q", "-N", COPY, "-Dartifact=" + coordinates)
          .with("-DoutputDirectory=" + folder)
          .make();
    }
    return jar;
  }
}

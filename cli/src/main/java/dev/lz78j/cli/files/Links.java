package dev.lz78j.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The symbolic links that a run has met, by the files without which they would dangle. */
public final class Links {
  private final Map<Path, Path> byTarget = new HashMap<>();

  /** Notes all that {@code file} leads to, if it is a link. */
  public void add(Path file) throws IOException {
    Path step = file;
    while (Files.isSymbolicLink(step)) {
      step = FileIdentity.location(step.resolveSibling(Files.readSymbolicLink(step)));
      if (byTarget.putIfAbsent(step, file) != null) {
        return; // The rest of the way is known, or is a loop.
      }
    }
  }

  /** Returns a link that leads to a file of {@code input}, or null. */
  public @Nullable Path to(NamedInput input) {
    for (Path file : input.files()) {
      Path link = byTarget.get(FileIdentity.location(file));
      if (link != null) {
        return link;
      }
    }
    return null;
  }
}

package dev.lz78j.cli.files;

import dev.lz78j.cli.terminal.StandardStreams;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps every output of a run away from every input of it. */
public final class InputGuard {
  private final StandardStreams streams;
  private final Map<Object, NamedInput> inputs = new HashMap<>();

  public InputGuard(StandardStreams streams, List<NamedInput> all) {
    this.streams = streams;
    for (NamedInput input : all) {
      List<Path> files =
          input.isStandard() ? streams.fileBehind(0).stream().toList() : input.files();
      for (Path file : files) {
        if (Files.isRegularFile(file)) {
          inputs.put(FileIdentity.of(file), input);
        }
      }
    }
  }

  /** Refuses a {@code target}, or standard output if that is null, that is one of the inputs. */
  public void check(@Nullable Path target) throws IOException {
    Path file = target == null ? streams.fileBehind(1).orElse(null) : target;
    NamedInput input = file == null ? null : inputs.get(FileIdentity.of(file));
    if (input != null) {
      throw new FileSystemException(
          target == null ? "stdout" : target.toString(),
          null,
          "the output is the same file as the input " + input.name() + "; name another with -o");
    }
  }
}

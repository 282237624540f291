package dev.lz78j.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where the output goes. */
final class OutputFlags {
  @Option(
      names = {"-o", "--output"},
      order = 10,
      paramLabel = "FILE",
      description = "Write to FILE.")
  @Nullable String name;

  @Option(
      names = {"-c", "--stdout"},
      order = 11,
      description = "Write to standard output.")
  boolean stdout;

  @Option(
      names = {"-f", "--force"},
      order = 12,
      description = "Overwrite files, and write binary data to a terminal.")
  boolean force;

  /** Returns whether standard output was asked for, by any of its names. */
  boolean asksForStdout() {
    if (stdout && name != null) {
      throw new UsageException("-c and -o name two places for one output");
    }
    return stdout || "-".equals(name) || "/dev/stdout".equals(name) || "/dev/fd/1".equals(name);
  }

  /** Returns the file that {@code -o} names, or null. */
  @Nullable Path file() {
    if ("".equals(name)) {
      throw new UsageException("-o needs the name of a file");
    }
    return asksForStdout() || name == null ? null : Path.of(name);
  }

  /** Refuses to send binary data to a terminal unless {@code -f} was given. */
  void checkBinaryStdout(StandardStreams streams) throws IOException {
    if (streams.outIsTerminal() && !force) {
      throw new IOException("binary data is not written to a terminal; use -o FILE, or -f");
    }
  }
}

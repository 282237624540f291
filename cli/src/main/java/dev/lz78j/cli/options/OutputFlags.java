package dev.lz78j.cli.options;

import dev.lz78j.cli.files.InputGuard;
import dev.lz78j.cli.files.Metadata;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.terminal.StandardStreams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flags that say where the output goes. */
public final class OutputFlags {
  private final Flag name;
  private final Flag stdout;
  private final Flag force;

  public OutputFlags(Syntax syntax) {
    name = syntax.option("-o --output", "FILE", "Write to FILE.");
    stdout = syntax.flag("-c --to-stdout --stdout", "Write to standard output.");
    force = syntax.flag("-f --force", "Overwrite files, and write binary data to a terminal.");
  }

  public boolean isForced() {
    return force.isSet();
  }

  /** Returns whether standard output was asked for, by any of its names. */
  public boolean asksForStdout() {
    if (stdout.isSet() && name.isSet()) {
      throw new UsageException("-c and -o name two places for one output");
    }
    return stdout.isSet() || List.of("-", "/dev/stdout", "/dev/fd/1").contains(name.text(""));
  }

  /** Returns the file that {@code -o} names, or null. */
  public @Nullable Path file() {
    if (name.isSet() && name.text("").isEmpty()) {
      throw new UsageException("-o needs the name of a file");
    }
    return asksForStdout() || !name.isSet() ? null : Path.of(name.text(""));
  }

  /** Returns whether the output is standard output, and that is a terminal. */
  public boolean isTerminal(StandardStreams streams) {
    return file() == null && streams.outIsTerminal();
  }

  /** Returns standard output for binary data, which a terminal gets only with {@code -f}. */
  public Output binaryStdout(StandardStreams streams) throws IOException {
    if (streams.outIsTerminal() && !isForced()) {
      throw new IOException("binary data is not written to a terminal; use -o FILE, or -f");
    }
    return Output.standard(streams);
  }

  /** Opens the one output of all {@code inputs}. It is none of them, and is private if one is. */
  public Output listing(StandardStreams streams, List<NamedInput> inputs) throws IOException {
    Path target = file();
    new InputGuard(streams, inputs).check(target);
    return target == null
        ? Output.standard(streams)
        : Output.named(target, isForced(), Metadata.anyPrivate(inputs));
  }
}

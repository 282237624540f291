package dev.lz78j.cli.files;

import dev.lz78j.cli.terminal.Diagnosis;
import dev.lz78j.cli.terminal.StandardStreams;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where each input of a batch goes, settled before anything is written. */
public final class Targets {
  /** Gives the output of an input, or null for standard output. */
  @FunctionalInterface
  public interface Naming {
    @Nullable Path of(NamedInput input) throws IOException;
  }

  private final List<NamedInput> inputs = new ArrayList<>();

  // By identity, because linking a record's hashCode adds tens of milliseconds to the start.
  private final IdentityHashMap<NamedInput, Path> targets = new IdentityHashMap<>();
  private final IdentityHashMap<NamedInput, IOException> refusals = new IdentityHashMap<>();
  private final Map<Path, NamedInput> writers = new HashMap<>();

  public Targets(StandardStreams streams, List<NamedInput> all, Naming naming) {
    InputGuard guard = new InputGuard(streams, all);
    Set<Path> seen = new HashSet<>();
    for (NamedInput input : all) {
      if (input.isStandard() || seen.add(FileIdentity.location(input.file()))) {
        inputs.add(input);
        try {
          Path target = naming.of(input);
          guard.check(target);
          if (target != null) {
            claim(input, target);
          }
        } catch (IOException e) {
          refusals.put(input, e);
        } catch (InvalidPathException e) {
          refusals.put(input, new IOException(Diagnosis.cause(e), e));
        }
      }
    }
  }

  /** Returns the inputs, each once however often it was named. */
  public List<NamedInput> inputs() {
    return inputs;
  }

  /** Returns the output of {@code input}, null for standard output, or throws why it has none. */
  public @Nullable Path of(NamedInput input) throws IOException {
    IOException refusal = refusals.get(input);
    if (refusal != null) {
      throw refusal;
    }
    return targets.get(input);
  }

  private void claim(NamedInput input, Path target) {
    targets.put(input, target);
    NamedInput rival = writers.putIfAbsent(FileIdentity.location(target), input);
    if (rival != null) {
      refusals.put(input, clash(target, rival));
      refusals.putIfAbsent(rival, clash(target, input));
    }
  }

  private static IOException clash(Path target, NamedInput rival) {
    return new IOException(
        target + " would also be the output of " + rival.name() + "; convert each with -o");
  }
}

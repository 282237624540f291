package dev.lz78j.cli;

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
final class Targets {
  /** Gives the output of an input, or null for standard output. */
  @FunctionalInterface
  interface Naming {
    @Nullable Path of(Input input) throws IOException;
  }

  private final List<Input> inputs = new ArrayList<>();

  // By identity, because linking a record's hashCode adds tens of milliseconds to the start.
  private final IdentityHashMap<Input, Path> targets = new IdentityHashMap<>();
  private final IdentityHashMap<Input, IOException> refusals = new IdentityHashMap<>();
  private final Map<Path, Input> writers = new HashMap<>();

  Targets(StandardStreams streams, List<Input> all, Naming naming) {
    InputGuard guard = new InputGuard(streams, all);
    Set<Path> seen = new HashSet<>();
    for (Input input : all) {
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
  List<Input> inputs() {
    return inputs;
  }

  /** Returns the output of {@code input}, null for standard output, or throws why it has none. */
  @Nullable Path of(Input input) throws IOException {
    IOException refusal = refusals.get(input);
    if (refusal != null) {
      throw refusal;
    }
    return targets.get(input);
  }

  private void claim(Input input, Path target) {
    targets.put(input, target);
    Input rival = writers.putIfAbsent(FileIdentity.location(target), input);
    if (rival != null) {
      refusals.put(input, clash(target, rival));
      refusals.putIfAbsent(rival, clash(target, input));
    }
  }

  private static IOException clash(Path target, Input rival) {
    return new IOException(
        target + " would also be the output of " + rival.name() + "; convert each with -o");
  }
}

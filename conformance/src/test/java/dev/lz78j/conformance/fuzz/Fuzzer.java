package dev.lz78j.conformance.fuzz;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What Jazzer calls. The script {@code conformance/fuzz} starts it. */
public final class Fuzzer {
  private static FuzzTarget target;

  private Fuzzer() {}

  /** Prints the names of the targets. */
  public static void main(String[] args) {
    String names = Stream.of(FuzzTarget.values()).map(Enum::name).collect(joining(" "));
    System.out.println(names.toLowerCase(Locale.ROOT));
  }

  /** Takes the name of a target and puts its seeds in the directory {@code corpus}. */
  public static void fuzzerInitialize(String[] args) throws IOException {
    target = FuzzTarget.valueOf(args[0].toUpperCase(Locale.ROOT));
    List<byte[]> seeds = target.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of("corpus", "seed-" + i), seeds.get(i));
    }
  }

  /** Whatever this throws is a finding. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    target.run(input, Path.of(""));
  }
}

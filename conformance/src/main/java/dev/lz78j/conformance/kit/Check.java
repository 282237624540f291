package dev.lz78j.conformance.kit;

import dev.lz78j.conformance.kit.Vector.Result;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The program behind {@code conformance/check}, which judges commands by the vectors. */
public final class Check {
  private static final String DECODE = "--decode";
  private static final String FACTORS = "--factors";
  private static final String ONLY = "--only";
  private static final String TIMEOUT = "--timeout";
  private static final String USAGE =
      """
      Usage: conformance/check [--decode COMMAND] [--factors COMMAND] [OPTIONS]
      Judges an implementation of LZ78. Each command gets a file's name as its last argument.

        --decode COMMAND   Prints the text of a .lz78 or .slp, or exits with another status than 0.
        --factors COMMAND  Prints a line for each phrase of a plain text: parent, tab, byte.
        --only TEXT        Try only the vectors whose paths contain TEXT, such as .lz78
        --timeout SECONDS  Allow this long for each vector. Default: 60.

      The exit status is 1 if a vector fails, and 2 if nothing was judged. See docs/conformance.md.
      """;

  private Check() {}

  /** Takes the folder of the vectors, and then the user's arguments. */
  public static void main(String[] args) throws InterruptedException {
    try {
      System.exit(run(Path.of(args[0]), List.of(args).subList(1, args.length), System.out));
    } catch (IOException | IllegalArgumentException e) {
      System.err.println("check: " + e.getMessage());
      System.exit(2);
    }
  }

  /** Reports each vector that fails, and returns the exit status. */
  static int run(Path folder, List<String> args, PrintStream out)
      throws IOException, InterruptedException {
    if (args.equals(List.of("--help")) || args.equals(List.of("-h"))) {
      out.print(USAGE);
      return 0;
    }
    Map<String, String> options = parse(args);
    String seconds = options.getOrDefault(TIMEOUT, "60");
    require(seconds.matches("[1-9][0-9]{0,5}"), TIMEOUT + " needs a number of seconds");
    Duration timeout = Duration.ofSeconds(Long.parseLong(seconds));
    int tried = 0;
    int failed = 0;
    for (Vector vector : Vector.readTable(folder)) {
      String command = options.get(vector.result() == Result.PAIRS ? FACTORS : DECODE);
      if (command != null && vector.file().contains(options.getOrDefault(ONLY, ""))) {
        tried++;
        Optional<String> fault = new Trial(command, folder, vector, timeout).fault();
        if (fault.isPresent()) {
          failed++;
          out.println("FAIL " + vector.file() + " (" + vector.about() + "): " + fault.get());
        }
      }
    }
    require(tried > 0, ONLY + " selects no vector for these commands");
    out.println((tried - failed) + " of " + tried + " vectors passed");
    return failed == 0 ? 0 : 1;
  }

  private static Map<String, String> parse(List<String> args) {
    Map<String, String> options = new HashMap<>();
    for (int i = 0; i < args.size(); i++) {
      String[] word = args.get(i).split("=", 2);
      String name = word[0];
      require(List.of(DECODE, FACTORS, ONLY, TIMEOUT).contains(name), "unknown option " + name);
      String value = word.length > 1 ? word[1] : ++i < args.size() ? args.get(i) : "";
      require(!value.isBlank(), name + " needs a value");
      require(options.put(name, value.strip()) == null, name + " is given twice");
    }
    require(
        options.containsKey(DECODE) || options.containsKey(FACTORS),
        "give " + DECODE + ", " + FACTORS + " or both");
    return options;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise + "; try --help");
    }
  }
}

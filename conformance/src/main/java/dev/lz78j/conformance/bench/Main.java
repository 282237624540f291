package dev.lz78j.conformance.bench;

import dev.lz78j.conformance.bench.Input.Unavailable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's command line. Tables go to standard output, and progress to standard error. */
@Command(
    name = "conformance/benchmark",
    description = "Times the lz78 command against a textbook trie and against peers.",
    footer = {"", "As the first argument, --jmh runs the inner loops, with any options of JMH."},
    sortOptions = false)
public final class Main implements Callable<Integer> {
  private static final Path ROOT = Path.of(System.getProperty("lz78j.root", ".")).toAbsolutePath();

  @Parameters(paramLabel = "ROW", description = "Any of: ${COMPLETION-CANDIDATES}. Default: all.")
  private List<Row> rows = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description =
          "Take the median of N runs, or of as many as start within N times "
              + Stopwatch.SECONDS_PER_RUN
              + " seconds. Default: 3.")
  private int runs = 3;

  @Option(names = "--work", paramLabel = "DIR", description = "Keep the inputs here.")
  private Path work = ROOT.resolve("conformance/target/benchmark");

  @Option(names = "--scale", paramLabel = "X", description = "Multiply the length of each text.")
  private double scale = 1;

  @Option(names = "--chart", paramLabel = "FILE", description = "Also draw the chart, as SVG.")
  private @Nullable Path chart;

  @Option(names = "--prepare", description = "Only make the inputs.")
  private boolean prepare;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  private Main() {}

  /** Exits with 1 if two results disagree or a command fails. A missed floor is only reported. */
  public static void main(String[] args) throws IOException {
    if (args.length > 0 && args[0].equals("--jmh")) {
      org.openjdk.jmh.Main.main(Arrays.copyOfRange(args, 1, args.length));
    } else {
      System.exit(new CommandLine(new Main()).execute(args));
    }
  }

  @Override
  public Integer call() throws IOException {
    if (runs < 1 || !(scale > 0)) {
      System.err.println("--runs and --scale must be positive");
      return 2;
    }
    Path corpus = ROOT.resolve("../shared/corpus/large").normalize();
    Inputs inputs = new Inputs(corpus, work.toAbsolutePath(), scale);
    if (prepare) {
      prepare(inputs);
      return 0;
    }
    Path outputs = Files.createTempDirectory(work.toAbsolutePath(), "outputs");
    try {
      Contest contest = new Contest(ROOT.resolve("lz78"), outputs, runs);
      Results results = new Results(inputs, contest);
      for (Row row : rows.isEmpty() ? List.of(Row.values()) : rows) {
        results.run(row);
      }
      System.out.print(setting() + results.markdown());
      if (chart != null) {
        Files.writeString(chart, Chart.draw(Sweep.measure(inputs, contest)));
      }
      return 0;
    } finally {
      try (Stream<Path> files = Files.list(outputs)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(outputs);
    }
  }

  private static void prepare(Inputs inputs) throws IOException {
    try {
      Sweep.dna(inputs);
      Sweep.text(inputs);
      inputs.closeDna(200);
      inputs.jdk(400, "txt");
      inputs.lang3();
    } catch (Unavailable e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private String setting() {
    return String.format(
        Locale.ROOT,
        "Hardware: %s, %d processors, %s of memory. %s on %s, %s %s. Scale %s, runs %d.%n",
        Stopwatch.procValue("cpuinfo", "model name"),
        Runtime.getRuntime().availableProcessors(),
        Stopwatch.procValue("meminfo", "MemTotal"),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.vm.name"),
        System.getProperty("java.version"),
        scale,
        runs);
  }
}

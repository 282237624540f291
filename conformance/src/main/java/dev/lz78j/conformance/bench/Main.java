package dev.lz78j.conformance.bench;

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

/** The benchmark's command line. Tables go to standard output, and progress to standard error. */
@Command(
    name = "conformance/benchmark",
    description = "Times the lz78 command against a rival, its last release and its peers.",
    footer = {"", "As the first argument, --jmh runs the inner loops, with any options of JMH."},
    sortOptions = false)
public final class Main implements Callable<Integer> {
  private static final Path ROOT =
      Path.of(System.getProperty("lz78j.root", ".")).toAbsolutePath().normalize();

  /** The sections, as the command line names them. */
  private enum Name {
    RIVAL,
    RELEASE,
    Z,
    DECODE,
    MEMBERS,
    SIMILARITY,
    ENGINES;

    Section section(Inputs inputs) {
      return switch (this) {
        case RIVAL -> new RivalSection(inputs);
        case RELEASE -> new ReleaseSection(inputs);
        case Z -> new ZSection(inputs);
        case DECODE -> new DecodeSection(inputs);
        case MEMBERS -> new MemberSection(inputs);
        case SIMILARITY -> new SimilaritySection(inputs);
        case ENGINES -> new EngineSection(inputs);
      };
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--only",
      paramLabel = "SECTION",
      split = ",",
      description = "Any of: ${COMPLETION-CANDIDATES}. Default: all but engines.")
  private List<Name> only = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Take the median of N runs. Default: 3.")
  private int runs = 3;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Keep the inputs and the contenders here.")
  private Path cache = ROOT.resolve("conformance/target/benchmark");

  @Option(
      names = "--release",
      paramLabel = "DIR",
      description =
          "A checkout of release " + Contenders.RELEASE + ". Default: from git's history.")
  private @Nullable Path release;

  @Option(
      names = "--command",
      paramLabel = "FILE",
      description = "Time this launcher instead of the checkout's.")
  private Path command = ROOT.resolve("lz78");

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
    cache = cache.toAbsolutePath();
    Inputs inputs = new Inputs(ROOT.resolveSibling("shared/corpus/large"), cache, scale);
    List<Name> names =
        only.isEmpty()
            ? Stream.of(Name.values()).filter(name -> name != Name.ENGINES).toList()
            : only;
    List<Section> sections = names.stream().map(name -> name.section(inputs)).toList();
    Sweep sweep = chart == null ? null : new Sweep(inputs);
    Table described = make(inputs.named());
    if (!prepare) {
      System.out.print(setting());
      measure(sections, sweep);
    }
    System.out.print(described);
    return 0;
  }

  private void measure(List<Section> sections, @Nullable Sweep sweep) throws IOException {
    Launcher lz78 = Launcher.built(command);
    Contenders contenders = new Contenders(ROOT, cache, release);
    for (Section section : sections) {
      try (Contest contest = new Contest(lz78, contenders, cache, runs)) {
        System.out.print(section.measure(contest));
        System.out.flush();
      }
    }
    if (chart != null && sweep != null) {
      try (Contest contest = new Contest(lz78, contenders, cache, runs)) {
        Files.writeString(chart, Chart.draw(sweep.measure(contest)));
      }
    }
  }

  /** Makes the inputs before any clock runs, and describes them. */
  private static Table make(List<Input> inputs) throws IOException {
    Table table = new Table("Inputs", "Input", "Bytes", "What it is");
    for (Input input : inputs) {
      table.unlessUnavailable(
          input.label(),
          () -> table.add(input.label(), Files.size(input.file()), input.description()));
    }
    return table;
  }

  private String setting() {
    return String.format(
        Locale.ROOT,
        "Hardware: %s, %d processors, %s of memory. %s on %s, %s %s. Scale %s, runs %d.%n"
            + "Each figure is the median wall time of a whole process, and its peak resident memory."
            + " `lz78` has a heap of 1 GB and writes its output.%n",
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

package dev.lz78j.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
    README,
    RIVAL,
    GAINS,
    RELEASE,
    LIBRARY,
    CHOICE,
    ENGINES,
    Z,
    DECODE,
    MEMBERS,
    SIMILARITY,
    STUDY;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Mixin private OwnTexts own = new OwnTexts();

  @Option(
      names = "--only",
      paramLabel = "SECTION",
      split = ",",
      description =
          "Any of: ${COMPLETION-CANDIDATES}. Default: all but engines, or none if you name texts.")
  private List<Name> only = new ArrayList<>();

  @Option(
      names = "--rows",
      paramLabel = "REGEX",
      description = "Measure only the rows in whose first cell this is found.")
  private Pattern rows = Pattern.compile("");

  @Option(names = "--list", description = "Only list the rows.")
  private boolean list;

  @Option(
      names = "--corpus",
      paramLabel = "DIR",
      description =
          "Look here for the texts suffixes, genomes, sars and history, each plain or as .zst."
              + " Default: ../shared/corpus/large.")
  private List<Path> corpus = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Take the median of N runs. Default: 3.")
  private int runs = 3;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Keep the inputs and the contenders here.")
  private Path cache = ROOT.resolve("benchmark/target/cache");

  @Option(
      names = "--release",
      paramLabel = "PATH",
      description =
          "A checkout of release "
              + Contenders.RELEASE
              + ", or its launcher. Default: from Git's history.")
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
  public Integer call() {
    if (runs < 1 || !(scale > 0)) {
      System.err.println("--runs and --scale must be positive");
      return 2;
    }
    try {
      cache = Files.createDirectories(cache.toAbsolutePath());
      run();
      return 0;
    } catch (IOException e) {
      System.err.println("benchmark: " + e.getMessage());
      return 1;
    }
  }

  private void run() throws IOException {
    corpus.add(ROOT.resolveSibling("shared/corpus/large"));
    Inputs inputs = new Inputs(corpus, cache, scale);
    Launcher lz78 = new Launcher("lz78", () -> command);
    RivalSections rivals = new RivalSections(inputs, lz78, new Contenders(ROOT, cache, release));
    List<Section> sections = sections(rivals);
    if (list) {
      for (Section section : sections) {
        System.out.println(section.heading());
        section.rows().forEach(row -> System.out.println("  " + row.label().replace("`", "")));
      }
      return;
    }
    lz78.get();
    Sweep sweep = new Sweep(inputs, rivals);
    Set<Specimen> used = new LinkedHashSet<>(chart == null ? List.of() : sweep.prepare());
    for (Section section : sections) {
      used.addAll(section.prepare());
    }
    if (!prepare) {
      System.out.print(setting());
      for (Section section : sections) {
        System.out.print(section.measure(runs, cache));
        System.out.flush();
      }
      if (chart != null) {
        Files.writeString(chart, Chart.draw(sweep.measure(runs, cache)));
      }
    }
    System.out.print(describe(used));
  }

  private List<Section> sections(RivalSections rivals) throws IOException {
    List<OwnTexts.Text> texts = own.make(cache);
    List<Section> sections = new ArrayList<>();
    List<Name> names = only;
    if (!texts.isEmpty()) {
      sections.add(rivals.own(texts));
    } else if (only.isEmpty()) {
      names = Stream.of(Name.values()).filter(name -> name != Name.ENGINES).toList();
    }
    names.forEach(name -> sections.add(section(name, rivals)));
    return sections.stream().map(section -> section.only(rows.asPredicate())).toList();
  }

  private static Section section(Name name, RivalSections rivals) {
    Inputs inputs = rivals.inputs();
    EngineSections engines = new EngineSections(inputs, rivals.lz78());
    CommandSections commands = new CommandSections(inputs, rivals.lz78());
    ReleaseSections release =
        new ReleaseSections(inputs, rivals.lz78(), rivals.contenders().release());
    return switch (name) {
      case README -> rivals.readme();
      case RIVAL -> rivals.rival();
      case GAINS -> release.gains();
      case RELEASE -> release.others();
      case LIBRARY -> release.library();
      case CHOICE -> engines.choice();
      case ENGINES -> engines.engines();
      case Z -> commands.z();
      case DECODE -> rivals.decode();
      case MEMBERS -> commands.members();
      case SIMILARITY -> commands.similarity();
      case STUDY -> commands.study();
    };
  }

  private static Table describe(Set<Specimen> inputs) throws IOException {
    Table table = new Table("Inputs");
    for (Specimen input : inputs) {
      String size = String.format(Locale.ROOT, "%,d", Files.size(input.get()));
      table.add("Input", input.label(), "Bytes", size, "What it is", input.description());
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

package dev.lz78j.conformance.bench;

import static dev.lz78j.codec.Engine.AUTO;

import dev.lz78j.conformance.bench.Contest.Duel;
import dev.lz78j.conformance.bench.Contest.Engines;
import dev.lz78j.conformance.bench.Contest.Stats;
import dev.lz78j.conformance.bench.Input.Unavailable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Measures rows, holds each against the floor that it must reach, and collects the tables. */
final class Results {
  private static final double AUTO_CEILING = 1.25;
  private static final double SCALING_CEILING = 13;

  private interface Measurement {
    void take() throws IOException, Unavailable;
  }

  private interface LazyInput {
    Input get() throws IOException, Unavailable;
  }

  private final Inputs inputs;
  private final Contest contest;
  private final Table speed =
      new Table(
          "Against the baseline and the peers",
          "Whole process",
          "lz78",
          "Peak RSS",
          "Rival",
          "Its time",
          "Its peak RSS",
          "Ratio",
          "Floor",
          "Result");
  private final Table engines =
      new Table(
          "`auto` against the better engine",
          "Input",
          "`auto`",
          "`index`",
          "`scan`",
          "Baseline",
          "Ratio",
          "Ceiling",
          "Result");
  private final Table scaling =
      new Table(
          "Ten times the input",
          "Inputs",
          "Text",
          "Time",
          "Peak RSS",
          "Ratio",
          "Ceiling",
          "Result");
  private final Map<Input, Stats> described = new LinkedHashMap<>();

  Results(Inputs inputs, Contest contest) {
    this.inputs = inputs;
    this.contest = contest;
  }

  void run(Row row) throws IOException {
    switch (row) {
      case REPAIR -> againstBaseline("suffixes.R", () -> inputs.suffixes("R"), 15);
      case ZSTD -> againstBaseline("suffixes.zst", () -> inputs.suffixes("zst"), 12);
      case DNA -> {
        againstBaseline("DNA", () -> inputs.dna(200), 8);
        againstBaseline("Close DNA", () -> inputs.closeDna(200), 8);
      }
      case F54 -> fibonacci();
      case TEXT -> againstBaseline("JDK sources", () -> inputs.jdk(50, "gz"), 2.5);
      case DECODE -> unlessUnavailable(speed, "Decoding", this::decode);
      case WRITE_Z -> unlessUnavailable(speed, "Writing `.Z`", this::writeZ);
      case READ_Z -> unlessUnavailable(speed, "Reading `.Z`", this::readZ);
      case AUTO -> auto();
      case SCALING -> scaling();
    }
  }

  /** Returns the tables of the rows that ran. */
  String markdown() throws IOException {
    Table table =
        new Table(
            "Inputs",
            "Input",
            "File",
            "Text",
            "Phrases",
            "`auto` ends with",
            "Kernel",
            "`JAVA_OPTS`");
    for (Map.Entry<Input, Stats> entry : described.entrySet()) {
      Input input = entry.getKey();
      Stats stats = entry.getValue();
      long size = Files.size(input.file());
      table.add(
          input.name(),
          size,
          stats.length(),
          stats.phrases(),
          stats.engine(),
          stats.kernel(),
          input.javaOptions());
    }
    return speed.toString() + engines + scaling + table;
  }

  private void againstBaseline(String name, LazyInput lazy, double floor) throws IOException {
    unlessUnavailable(
        speed,
        name,
        () -> {
          Input input = lazy.get();
          addSpeed(arrow(input), contest.transcodeAgainstBaseline(input), "baseline", 1, floor);
        });
  }

  private void fibonacci() throws IOException {
    Input huge = inputs.fibonacci(54);
    Input prefix = inputs.fibonacci(42);
    contest.checkByPrefix(huge, prefix);
    String rival = "baseline on " + prefix.name() + ", per byte";
    Duel duel = new Duel(contest.transcode(huge, AUTO), contest.baseline(prefix));
    addSpeed(arrow(huge), duel, rival, growth(prefix, huge), 500);
  }

  private void decode() throws IOException, Unavailable {
    Input input = inputs.jdk(50, "gz");
    String name = "Decoding the `.lz78` of " + input.name();
    addSpeed(name, contest.decodeAgainstBaseline(input), "baseline, encoding", 1, 5);
  }

  private void writeZ() throws IOException, Unavailable {
    Input text = inputs.jdk(400, "txt");
    addSpeed(text.name() + " → `.Z`", contest.writeZ(text), "ncompress", 1, 1);
  }

  private void readZ() throws IOException, Unavailable {
    Input text = inputs.jdk(400, "txt");
    addSpeed("Reading the `.Z` of " + text.name(), contest.readZ(text), "commons-compress", 1, 2);
  }

  private void auto() throws IOException {
    auto("suffixes.R", () -> inputs.suffixes("R"));
    auto("suffixes.zst", () -> inputs.suffixes("zst"));
    auto("DNA", () -> inputs.dna(200));
    auto("Close DNA", () -> inputs.closeDna(200));
    auto("commons-lang3", inputs::lang3);
    auto("JDK sources", () -> inputs.jdk(50, "gz"));
    auto("Thue-Morse", () -> inputs.thueMorse(28));
    auto("Fibonacci", () -> inputs.fibonacci(42));
    addEngines(inputs.fibonacci(54), "not run");
  }

  private void auto(String name, LazyInput lazy) throws IOException {
    unlessUnavailable(
        engines,
        name,
        () -> {
          Input input = lazy.get();
          addEngines(input, contest.baseline(input).summary());
        });
  }

  private void scaling() throws IOException {
    unlessUnavailable(scaling, "DNA", () -> addScaling(inputs.dna(20), inputs.dna(200)));
    unlessUnavailable(
        scaling, "JDK sources", () -> addScaling(inputs.jdk(5, "gz"), inputs.jdk(50, "gz")));
    addScaling(inputs.fibonacci(49), inputs.fibonacci(54));
  }

  /** Adds a row in which our side did {@code work} times as much as its rival. */
  private void addSpeed(String name, Duel duel, String rival, double work, double floor) {
    Timing ours = duel.ours();
    Timing theirs = duel.theirs();
    double ratio = work * theirs.seconds() / ours.seconds();
    speed.add(
        name,
        ours.summary(),
        ours.peak(),
        rival,
        theirs.summary(),
        theirs.peak(),
        times(ratio),
        times(floor),
        result(ratio >= floor));
  }

  private void addEngines(Input input, String baseline) throws IOException {
    describe(input);
    Engines times = contest.engines(input);
    double better = Math.min(times.index().seconds(), times.scan().seconds());
    double ratio = times.auto().seconds() / better;
    engines.add(
        input.name(),
        times.auto().summary(),
        times.index().summary(),
        times.scan().summary(),
        baseline,
        times(ratio),
        times(AUTO_CEILING),
        result(ratio <= AUTO_CEILING));
  }

  private void addScaling(Input small, Input large) throws IOException {
    Timing before = contest.transcode(small, AUTO);
    Timing after = contest.transcode(large, AUTO);
    double ratio = after.seconds() / before.seconds();
    scaling.add(
        small.name() + " → " + large.name(),
        times(growth(small, large)),
        before.summary() + " → " + after.summary(),
        before.peak() + " → " + after.peak(),
        times(ratio),
        times(SCALING_CEILING),
        result(ratio <= SCALING_CEILING));
  }

  private double growth(Input small, Input large) throws IOException {
    double before = (double) describe(small).length();
    return (double) describe(large).length() / before;
  }

  private String arrow(Input input) throws IOException {
    describe(input);
    return input.name() + " → `.lz78`";
  }

  /** Returns the facts of an input, and lists it in the last table. */
  private Stats describe(Input input) throws IOException {
    Stats stats = contest.stats(input);
    described.put(input, stats);
    return stats;
  }

  private static void unlessUnavailable(Table table, String name, Measurement measurement)
      throws IOException {
    try {
      measurement.take();
    } catch (Unavailable e) {
      table.add(name, "skipped: " + e.getMessage());
    }
  }

  private static String times(double ratio) {
    return String.format(Locale.ROOT, ratio < 100 ? "%.2f ×" : "%,.0f ×", ratio);
  }

  private static String result(boolean met) {
    return met ? "met" : "**missed**";
  }
}

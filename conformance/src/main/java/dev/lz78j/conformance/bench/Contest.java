package dev.lz78j.conformance.bench;

import static dev.lz78j.conformance.bench.Stopwatch.NO_CUT_OFF;

import dev.lz78j.codec.Engine;
import dev.lz78j.conformance.bench.Input.Unavailable;
import dev.lz78j.conformance.oracle.NaiveContainer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs the command and its rivals, and checks their results against each other when the clock has
 * stopped. A disagreement is an exception. What several rows need is measured once.
 */
final class Contest {
  /** A forced engine is cut off at so many times the time of {@code auto}, but not too early. */
  private static final int CUT_OFF_FACTOR = 4;

  private static final int MIN_CUT_OFF_SECONDS = 10;

  /** An ample heap (the largest two tables take 384 MiB), and huge pages as the launcher has. */
  private static final List<String> BASELINE_OPTIONS =
      List.of("-Xmx2g", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseTransparentHugePages");

  /** What {@code lz78 stats} says of an input. */
  record Stats(long length, long phrases, String engine, long kernel) {}

  private final Path launcher;
  private final Path folder;
  private final Stopwatch stopwatch;
  private final Map<Path, Timing> timings = new HashMap<>();
  private final Map<Input, Stats> stats = new HashMap<>();

  /** Writes all outputs to {@code folder}. */
  Contest(Path launcher, Path folder, int runs) throws IOException {
    this.launcher = launcher;
    this.folder = folder;
    stopwatch = new Stopwatch(runs, folder.resolve("stderr"));
    // The launcher may have to build the command.
    stopwatch.once(lz78("", "--version"), NO_CUT_OFF);
  }

  /** Times transcoding to {@code .lz78}. A forced engine must write the bytes of {@code auto}. */
  Timing transcode(Input input, Engine engine) throws IOException {
    Path output = transcoded(input, engine);
    Timing timing = timings.get(output);
    if (timing != null) {
      return timing;
    }
    double cutOff = NO_CUT_OFF;
    if (engine != Engine.AUTO) {
      double auto = transcode(input, Engine.AUTO).seconds();
      cutOff = Math.max(MIN_CUT_OFF_SECONDS, CUT_OFF_FACTOR * auto);
    }
    ProcessBuilder command =
        lz78(input.javaOptions(), "transcode", "--engine", id(engine), input.file(), "-o", output);
    timing = time(command, output, cutOff);
    if (engine == Engine.AUTO) {
      require(timing.finished(), input.name() + " was " + timing.summary());
    } else if (timing.finished()) {
      long mismatch = Files.mismatch(output, transcoded(input, Engine.AUTO));
      require(mismatch < 0, output.getFileName() + " differs from what auto wrote");
      Files.delete(output);
    }
    return timing;
  }

  /** Times the baseline, which must find the pairs that the command wrote. */
  Timing baseline(Input input) throws IOException {
    Path output = folder.resolve(input.name() + ".baseline");
    Timing timing = timings.get(output);
    if (timing == null) {
      String ours = PairDigest.of(pairs(input)).toString();
      timing = time(baselineCommand(input.file()).redirectOutput(output.toFile()), output);
      String theirs = Files.readString(output);
      require(ours.equals(theirs), input.name() + ": " + ours + ", but the baseline has " + theirs);
    }
    return timing;
  }

  /**
   * Checks a text that is beyond the baseline: its pairs begin with those of a prefix, which is
   * not, and they spell the length and the checksum that were composed from its grammar.
   */
  void checkByPrefix(Input input, Input prefix) throws IOException {
    baseline(prefix);
    long[] shorter = pairs(prefix);
    int whole = shorter.length - 1;
    require(
        Arrays.equals(pairs(input), 0, whole, shorter, 0, whole),
        input.name() + " does not begin with the phrases of " + prefix.name());
    Timing test = stopwatch.once(lz78("", "test", transcoded(input, Engine.AUTO)), NO_CUT_OFF);
    require(test.finished(), "testing " + input.name() + " was " + test.summary());
  }

  /** Times decoding what {@link #transcode} wrote. */
  Timing decode(Input input) throws IOException {
    transcode(input, Engine.AUTO);
    Path output = folder.resolve(input.name() + ".decoded");
    Timing timing =
        time(lz78("", "decompress", transcoded(input, Engine.AUTO), "-o", output), output);
    return requireText(input, output, timing);
  }

  /** Times compressing a plain file to {@code .Z}, which commons-compress must read. */
  Timing writeZ(Input text) throws IOException {
    Path output = ourZ(text);
    Timing timing = timings.get(output);
    if (timing != null) {
      return timing;
    }
    ProcessBuilder command = lz78("", "compress", "--to", "Z", text.file(), "-o", output);
    return requireText(text, output, time(command, output));
  }

  Timing writeZWithNcompress(Input text) throws IOException, Unavailable {
    if (Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .noneMatch(directory -> Files.isExecutable(Path.of(directory, "compress")))) {
      throw new Unavailable("ncompress is not installed");
    }
    Path output = folder.resolve(text.name() + ".ncompress.Z");
    ProcessBuilder command = new ProcessBuilder("compress", "-c", text.file().toString());
    return requireText(text, output, time(command.redirectOutput(output.toFile()), output));
  }

  Timing readZ(Input text) throws IOException {
    writeZ(text);
    Path output = folder.resolve(text.name() + ".decoded");
    return requireText(
        text, output, time(lz78("", "decompress", ourZ(text), "-o", output), output));
  }

  Timing readZWithCommonsCompress(Input text) throws IOException {
    writeZ(text);
    Path output = folder.resolve(text.name() + ".commons-compress");
    return requireText(text, output, time(baselineCommand(ourZ(text), output), output));
  }

  Stats stats(Input input) throws IOException {
    Stats known = stats.get(input);
    if (known == null) {
      Path output = folder.resolve("stats.json");
      int limit = Baseline.DICTIONARY_LIMIT;
      ProcessBuilder command =
          lz78(input.javaOptions(), "stats", "--json", "--dictionary", limit, input.file());
      stopwatch.once(command.redirectOutput(output.toFile()), NO_CUT_OFF);
      String json = Files.readString(output);
      known =
          new Stats(
              Long.parseLong(field(json, "length")),
              Long.parseLong(field(json, "phrases")),
              field(json, "engine"),
              Long.parseLong(field(json, "kernel")));
      stats.put(input, known);
    }
    return known;
  }

  static String id(Engine engine) {
    return engine.name().toLowerCase(Locale.ROOT);
  }

  private Timing time(ProcessBuilder command, Path output) throws IOException {
    return time(command, output, NO_CUT_OFF);
  }

  private Timing time(ProcessBuilder command, Path output, double cutOff) throws IOException {
    Timing timing = stopwatch.median(command, output, cutOff);
    timings.put(output, timing);
    return timing;
  }

  private long[] pairs(Input input) throws IOException {
    transcode(input, Engine.AUTO);
    return NaiveContainer.pairs(Files.readAllBytes(transcoded(input, Engine.AUTO)));
  }

  private Path transcoded(Input input, Engine engine) {
    return folder.resolve(input.name() + "." + id(engine) + ".lz78");
  }

  private Path ourZ(Input text) {
    return folder.resolve(text.name() + ".Z");
  }

  private ProcessBuilder lz78(String javaOptions, Object... arguments) {
    ProcessBuilder command = command(List.of(launcher.toString()), arguments);
    command.environment().put("JAVA_OPTS", javaOptions);
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return command;
  }

  private static ProcessBuilder baselineCommand(Object... arguments) {
    List<String> java = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    java.addAll(BASELINE_OPTIONS);
    java.addAll(List.of("-cp", System.getProperty("java.class.path"), Baseline.class.getName()));
    return command(java, arguments);
  }

  private static ProcessBuilder command(List<String> program, Object... arguments) {
    List<String> words = new ArrayList<>(program);
    Arrays.stream(arguments).map(Object::toString).forEach(words::add);
    return new ProcessBuilder(words).redirectOutput(ProcessBuilder.Redirect.DISCARD);
  }

  private static Timing requireText(Input input, Path output, Timing timing) throws IOException {
    try (InputStream expected = Baseline.open(input.file());
        InputStream actual = Baseline.open(output)) {
      byte[] piece;
      do {
        piece = expected.readNBytes(1 << 16);
        require(Arrays.equals(piece, actual.readNBytes(1 << 16)), output + " holds the wrong text");
      } while (piece.length > 0);
    }
    return timing;
  }

  private static String field(String json, String name) throws IOException {
    Matcher matcher = Pattern.compile('"' + name + "\":\\s*\"?(\\w+)").matcher(json);
    require(matcher.find(), "no " + name + " in " + json);
    return matcher.group(1);
  }

  private static void require(boolean condition, String otherwise) throws IOException {
    if (!condition) {
      throw new IOException(otherwise);
    }
  }
}

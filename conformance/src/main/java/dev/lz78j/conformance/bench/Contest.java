package dev.lz78j.conformance.bench;

import static dev.lz78j.conformance.bench.Stopwatch.NO_CUT_OFF;

import dev.lz78j.codec.Engine;
import dev.lz78j.conformance.bench.Input.Unavailable;
import dev.lz78j.conformance.bench.Stopwatch.Entrant;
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
 * stopped. A disagreement is an exception.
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

  /** The times of the command and of its rival, taken in turns. */
  record Duel(Timing ours, Timing theirs) {}

  /** The times of the engines on one input, taken in turns. */
  record Engines(Timing auto, Timing index, Timing scan) {}

  private interface Check {
    void verify(Timing timing) throws IOException;
  }

  private record Job(Entrant entrant, Check check) {}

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

  /** Returns the time of transcoding to {@code .lz78}, which is measured if it is not known. */
  Timing transcode(Input input, Engine engine) throws IOException {
    return known(transcoding(input, engine));
  }

  /** Returns the time of the baseline, which is measured if it is not known. */
  Timing baseline(Input input) throws IOException {
    return known(baselineJob(input));
  }

  Duel transcodeAgainstBaseline(Input input) throws IOException {
    return duel(transcoding(input, Engine.AUTO), baselineJob(input));
  }

  Engines engines(Input input) throws IOException {
    List<Timing> times =
        race(
            transcoding(input, Engine.AUTO),
            transcoding(input, Engine.INDEX),
            transcoding(input, Engine.SCAN));
    return new Engines(times.get(0), times.get(1), times.get(2));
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

  /** Times decoding what {@link #transcode} wrote, and the baseline's encoding. */
  Duel decodeAgainstBaseline(Input input) throws IOException {
    transcode(input, Engine.AUTO);
    return duel(decoding(input, transcoded(input, Engine.AUTO)), baselineJob(input));
  }

  /** Times compressing a plain file to {@code .Z}, against ncompress. */
  Duel writeZ(Input text) throws IOException, Unavailable {
    if (Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .noneMatch(directory -> Files.isExecutable(Path.of(directory, "compress")))) {
      throw new Unavailable("ncompress is not installed");
    }
    Path output = folder.resolve(text.name() + ".ncompress.Z");
    ProcessBuilder command = new ProcessBuilder("compress", "-c", text.file().toString());
    return duel(writingZ(text), textJob(text, command.redirectOutput(output.toFile()), output));
  }

  /** Times expanding the command's {@code .Z} of a plain file, against commons-compress. */
  Duel readZ(Input text) throws IOException {
    known(writingZ(text));
    Path output = folder.resolve(text.name() + ".commons-compress");
    return duel(
        decoding(text, ourZ(text)), textJob(text, baselineCommand(ourZ(text), output), output));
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

  /** A forced engine must write the bytes of {@code auto}. */
  private Job transcoding(Input input, Engine engine) throws IOException {
    Path output = transcoded(input, engine);
    ProcessBuilder command =
        lz78(input.javaOptions(), "transcode", "--engine", id(engine), input.file(), "-o", output);
    if (engine == Engine.AUTO) {
      return new Job(
          new Entrant(command, output, NO_CUT_OFF),
          timing -> require(timing.finished(), input.name() + " was " + timing.summary()));
    }
    double auto = transcode(input, Engine.AUTO).seconds();
    return new Job(
        new Entrant(command, output, Math.max(MIN_CUT_OFF_SECONDS, CUT_OFF_FACTOR * auto)),
        timing -> {
          if (timing.finished()) {
            long mismatch = Files.mismatch(output, transcoded(input, Engine.AUTO));
            require(mismatch < 0, output.getFileName() + " differs from what auto wrote");
            Files.delete(output);
          }
        });
  }

  /** The baseline must find the pairs that the command wrote. */
  private Job baselineJob(Input input) {
    Path output = folder.resolve(input.name() + ".baseline");
    ProcessBuilder command = baselineCommand(input.file()).redirectOutput(output.toFile());
    return new Job(
        new Entrant(command, output, NO_CUT_OFF),
        timing -> {
          String ours = PairDigest.of(pairs(input)).toString();
          String theirs = Files.readString(output);
          require(ours.equals(theirs), input.name() + ": " + ours + ", the baseline: " + theirs);
        });
  }

  private Job writingZ(Input text) {
    return textJob(
        text, lz78("", "compress", "--to", "Z", text.file(), "-o", ourZ(text)), ourZ(text));
  }

  private Job decoding(Input text, Path file) {
    Path output = folder.resolve(text.name() + ".decoded");
    return textJob(text, lz78("", "decompress", file, "-o", output), output);
  }

  /** The output, read by the usual decoder for its name, must be the text. */
  private static Job textJob(Input text, ProcessBuilder command, Path output) {
    return new Job(new Entrant(command, output, NO_CUT_OFF), timing -> requireText(text, output));
  }

  private Timing known(Job job) throws IOException {
    Timing timing = timings.get(job.entrant().output());
    return timing != null ? timing : race(job).get(0);
  }

  private Duel duel(Job ours, Job theirs) throws IOException {
    List<Timing> times = race(ours, theirs);
    return new Duel(times.get(0), times.get(1));
  }

  /** A job's check may rely on the jobs before it. */
  private List<Timing> race(Job... jobs) throws IOException {
    List<Timing> times = stopwatch.medians(Arrays.stream(jobs).map(Job::entrant).toList());
    for (int i = 0; i < jobs.length; i++) {
      Path output = jobs[i].entrant().output();
      System.err.println(times.get(i).summary() + "\t" + output.getFileName());
      timings.put(output, times.get(i));
      jobs[i].check().verify(times.get(i));
    }
    return times;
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

  private static void requireText(Input input, Path output) throws IOException {
    try (InputStream expected = Baseline.open(input.file());
        InputStream actual = Baseline.open(output)) {
      byte[] piece;
      do {
        piece = expected.readNBytes(1 << 16);
        require(Arrays.equals(piece, actual.readNBytes(1 << 16)), output + " holds the wrong text");
      } while (piece.length > 0);
    }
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

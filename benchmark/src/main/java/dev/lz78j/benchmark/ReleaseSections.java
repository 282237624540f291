package dev.lz78j.benchmark;

import static dev.lz78j.benchmark.Goal.time;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The tables that hold the command against its last release, which must write the same bytes. */
record ReleaseSections(Inputs inputs, Launcher lz78, Launcher last) {
  /** How much slower or larger than the release a job may be, given the noise of a measurement. */
  private static final double NO_WORSE = 1.1;

  /** The jobs that are to be faster than in the release. */
  Section gains() {
    return new Section(
        "Gains over release " + Contenders.RELEASE, gains(Launcher::writing, Launcher::decoding));
  }

  /** The same jobs and goals, without the options that the launcher gives the JVM. */
  Section library() {
    return new Section(
        "The library on a default JVM, against that of release " + Contenders.RELEASE,
        gains(
            (launcher, input) -> launcher.library("transcode", input),
            (launcher, input) -> launcher.library("decompress", input)));
  }

  private List<Row> gains(
      BiFunction<Launcher, Specimen, Command> writing,
      BiFunction<Launcher, Specimen, Command> decoding) {
    BiFunction<Specimen, Goal, Row> write =
        (text, goal) ->
            againstRelease(
                "Writing " + text.gzip().label(), by -> writing.apply(by, text.gzip()), goal);
    BiFunction<Specimen, Goal, Row> decode =
        (text, goal) -> {
          Specimen file = lz78.written(text, "lz78");
          return againstRelease("Decoding " + file.label(), by -> decoding.apply(by, file), goal);
        };
    return List.of(
        write.apply(inputs.suffixes(), time(0.8, 0.55)),
        write.apply(inputs.genomes(), time(0.85, 0.6)),
        write.apply(inputs.jdk(200), time(0.9, 0.7)),
        write.apply(inputs.history(), time(0.8, 0.5)),
        decode.apply(inputs.suffixes(), time(0.5, 0.33)),
        decode.apply(inputs.genomes(), time(0.5, 0.33)),
        decode.apply(inputs.jdk(200), time(0.6, 0.4)));
  }

  /** The other jobs that the release can do, none of which may become slower. */
  Section others() {
    List<Row> rows = new ArrayList<>();
    BiConsumer<String, Function<Launcher, Command>> add =
        (label, job) -> rows.add(againstRelease(label, job, time(NO_WORSE)));
    inputs
        .assorted()
        .forEach(input -> add.accept("Writing " + input.label(), by -> by.writing(input)));
    Specimen text = inputs.jdk(50);
    Specimen z = lz78.written(text, "Z", "--to=Z");
    add.accept("Writing `.Z` of " + text.label(), by -> by.writing(text, "--to=Z"));
    add.accept("Decoding " + z.label(), by -> by.decoding(z));
    add.accept(
        "Writing members of " + text.label(), by -> by.writing(text, CommandSections.MEMBERS));
    add.accept("`digest` of " + text.label(), by -> by.run("digest", text));
    return new Section("Other jobs against release " + Contenders.RELEASE, rows);
  }

  private Row againstRelease(String label, Function<Launcher, Command> job, Goal goal) {
    Command theirs = job.apply(last).named("The release");
    return Row.of(label, job.apply(lz78), goal.andMemory(NO_WORSE), theirs).withSameOutputs();
  }
}

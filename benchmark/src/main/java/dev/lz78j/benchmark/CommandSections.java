package dev.lz78j.benchmark;

import static dev.lz78j.benchmark.Goal.speed;
import static dev.lz78j.benchmark.Goal.time;

import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;

/** The tables of {@code .Z}, of members, and of the commands that compare and study texts. */
record CommandSections(Inputs inputs, Launcher lz78) {
  static final String MEMBERS = "--member-size=4M";

  private static final int KILOBYTE = 1000;

  /** Writing and reading {@code .Z}, against the programs that people use for that. */
  Section z() {
    Input text = inputs.jdk(400);
    Input file = lz78.written(text, "Z", "--to=Z");
    Job theirs = Contenders.java(Decoders.class, file, Job.OUTPUT).named("Commons Compress");
    return new Section(
        "`.Z`",
        againstNcompress("Writing " + text.label(), text, speed(1)),
        Row.of("Decoding " + file.label(), lz78.decoding(file), speed(2), theirs)
            .withSameOutputs());
  }

  private Row againstNcompress(String label, Input text, Goal goal, Object... options) {
    Job ours = lz78.writing(text, "--to=Z").with(options);
    Job theirs = Job.tool("compress", "-c").reading(text).named("ncompress");
    return Row.of(label, ours, goal, theirs)
        .checking(
            race -> {
              for (String reader : List.of("gzip", "compress")) {
                Checks.sameText(text, Job.tool(reader, "-dc").reading(() -> race.output(ours)));
              }
            });
  }

  /** Writing members in parallel, skipping them, and reading the phrases that a file stores. */
  Section members() {
    Input text = inputs.jdk(400);
    Input whole = lz78.written(text, "members.lz78", MEMBERS);
    Input start = lz78.written(text.prefix(inputs.scaled(4)), "lz78");
    String peer = "the same of " + start.label() + ", a hundredth of the text";
    Job two = lz78.writing(text, MEMBERS, "-T2");
    Job one = lz78.writing(text, MEMBERS, "-T1").named("`-T 1`");
    Job last = lz78.run("extract", "--offset", inputs.scaled(400) - KILOBYTE, whole);
    Job lastOfStart = lz78.run("extract", "--offset", inputs.scaled(4) - KILOBYTE, start);
    Job tail = Job.tool("tail", "-c", KILOBYTE, text);
    return new Section(
        "Members of 4 MiB",
        againstNcompress(
            "Writing `.Z` of " + text.label() + ", `-T 2`", text, time(0.5), MEMBERS, "-T2"),
        Row.of("Writing `.lz78` of " + text.label() + ", `-T 2`", two, time(0.77), one)
            .withSameOutputs()
            .checking(
                race -> Checks.sameText(text, lz78.run("decompress", "-c", race.output(two)))),
        Row.of(
                "`extract` of the last KB of " + whole.label(),
                last,
                time(1.5),
                lastOfStart.named(peer))
            .checking(race -> Checks.sameText(() -> race.output(last), tail)),
        Row.of(
            "`list` of " + whole.label(),
            lz78.run("list", whole),
            time(1.5),
            lz78.run("list", start).named(peer)),
        duel(lz78.written(inputs.suffixes(), "lz78"), "stats", 3, "test"));
  }

  Section similarity() {
    Input text = inputs.jdk(50);
    List<Input> halves = List.of(half(text, 0), half(text, 1));
    Job stats = lz78.run("stats").named("one `stats` of their four concatenations");
    for (Input first : halves) {
      for (Input second : halves) {
        stats = stats.with(joined(first, second).gzip());
      }
    }
    Job ncd = lz78.run("ncd", halves.get(0).gzip(), halves.get(1).gzip());
    Input digests = inputs.jdkDigests(10_000);
    Job merging =
        Contenders.java(Merging.class, digests, 50)
            .named("merging every pair, run once")
            .running(Job.Turns.FIRST);
    Job compare = lz78.run("compare", "--threshold", 50, digests);
    return new Section(
        "Comparing files",
        duel(inputs.suffixes().longZstd(), "digest", 2.5, "stats"),
        duel(text.gzip(), "digest", 1.5, "stats"),
        duel(inputs.fibonacci(54), "digest", 10, "stats"),
        Row.of("`ncd` of the halves of " + text.label() + ", from gzip", ncd, time(1), stats),
        Row.of("`compare --threshold 50` of " + digests.label(), compare, time(0.2), merging)
            .withSameOutputs());
  }

  Section study() {
    Input word = inputs.fibonacci(54);
    long length = inputs.scaled(1000);
    long offset = (inputs.fibonacciLength(54) - length) / 2;
    Row tsv = duel(inputs.jdk(50), "factors --format tsv", 3, "factors");
    return new Section(
        "Studying a text",
        duel(word, "stats --offset " + offset + " --length " + length, 1, "stats"),
        duel(word, "profile", 1.5, "stats"),
        duel(inputs.suffixes().gzip(), "profile", 1.5, "stats"),
        tsv.checking(
            race ->
                Checks.require(
                    Checks.lines(race.output(tsv.ours()))
                        == 1 + Checks.lines(race.output(tsv.peers().get(0))),
                    "the table does not have a header and a row for each phrase")),
        duel(inputs.jdkDigests(10_000), "compare --top 5", 1.5, "compare --threshold 90"));
  }

  /** Allows one of our commands so many times the time of another, on the same input. */
  private Row duel(Input input, String ours, double ceiling, String theirs) {
    Function<String, Job> job =
        words -> lz78.run((Object[]) words.split(" ", -1)).with(input).named("`" + words + "`");
    return Row.of(
        "`" + ours + "` of " + input.label(), job.apply(ours), time(ceiling), job.apply(theirs));
  }

  private static Input half(Input text, int index) {
    return text.derive(
        "-half" + (index + 1),
        "Half of `" + text + "`",
        out -> {
          byte[] whole = Files.readAllBytes(text.get());
          out.write(whole, index * (whole.length / 2), whole.length / 2);
        });
  }

  private static Input joined(Input first, Input second) {
    return first.derive(
        "+" + second,
        "Both, in this order",
        out -> {
          Files.copy(first.get(), out);
          Files.copy(second.get(), out);
        });
  }
}

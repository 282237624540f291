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
    Specimen text = inputs.jdk(400);
    Specimen file = lz78.written(text, "Z", "--to=Z");
    Command theirs =
        Contenders.java(PeerDecoders.class, file, Command.OUTPUT).named("Commons Compress");
    return new Section(
        "`.Z`",
        againstNcompress("Writing " + text.label(), text, speed(1)),
        Row.of("Decoding " + file.label(), lz78.decoding(file), speed(2), theirs)
            .withSameOutputs());
  }

  private Row againstNcompress(String label, Specimen text, Goal goal, Object... options) {
    Command ours = lz78.writing(text, "--to=Z").with(options);
    Command theirs = Command.tool("compress", "-c").reading(text).named("ncompress");
    return Row.of(label, ours, goal, theirs)
        .checking(
            race -> {
              for (String reader : List.of("gzip", "compress")) {
                Checks.sameText(text, Command.tool(reader, "-dc").reading(() -> race.output(ours)));
              }
            });
  }

  /** Writing members in parallel, skipping them, and reading the phrases that a file stores. */
  Section members() {
    Specimen text = inputs.jdk(400);
    Specimen whole = lz78.written(text, "members.lz78", MEMBERS);
    Specimen start = lz78.written(text.prefix(inputs.scaled(4)), "lz78");
    String peer = "the same of " + start.label() + ", a hundredth of the text";
    Command two = lz78.writing(text, MEMBERS, "-T2");
    Command one = lz78.writing(text, MEMBERS, "-T1").named("`-T 1`");
    Command last = lz78.run("extract", "--offset", inputs.scaled(400) - KILOBYTE, whole);
    Command lastOfStart = lz78.run("extract", "--offset", inputs.scaled(4) - KILOBYTE, start);
    Command tail = Command.tool("tail", "-c", KILOBYTE, text);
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
    Specimen text = inputs.jdk(50);
    List<Specimen> halves = List.of(half(text, 0), half(text, 1));
    Command stats = lz78.run("stats").named("one `stats` of their four concatenations");
    for (Specimen first : halves) {
      for (Specimen second : halves) {
        stats = stats.with(joined(first, second).gzip());
      }
    }
    Command ncd = lz78.run("ncd", halves.get(0).gzip(), halves.get(1).gzip());
    Specimen digests = inputs.jdkDigests(10_000);
    Command merging =
        Contenders.java(Merging.class, digests, 50)
            .named("merging every pair, run once")
            .running(Command.Turns.FIRST);
    Command compare = lz78.run("compare", "--threshold", 50, digests);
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
    Specimen word = inputs.fibonacci(54);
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
  private Row duel(Specimen input, String ours, double ceiling, String theirs) {
    Function<String, Command> job =
        words -> lz78.run((Object[]) words.split(" ", -1)).with(input).named("`" + words + "`");
    return Row.of(
        "`" + ours + "` of " + input.label(), job.apply(ours), time(ceiling), job.apply(theirs));
  }

  private static Specimen half(Specimen text, int index) {
    return text.derive(
        "-half" + (index + 1),
        "Half of `" + text + "`",
        out -> {
          byte[] whole = Files.readAllBytes(text.get());
          out.write(whole, index * (whole.length / 2), whole.length / 2);
        });
  }

  private static Specimen joined(Specimen first, Specimen second) {
    return first.derive(
        "+" + second,
        "Both, in this order",
        out -> {
          Files.copy(first.get(), out);
          Files.copy(second.get(), out);
        });
  }
}

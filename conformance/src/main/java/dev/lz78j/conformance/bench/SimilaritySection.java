package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Digests, their comparison, and the compression distance. */
final class SimilaritySection implements Section {
  private record Row(Input input, double ceiling) {}

  private final Duels duels = new Duels("Similarity");
  private final List<Row> digested;
  private final List<Input> pair;
  private final List<Input> joined = new ArrayList<>();
  private final Input digests;

  SimilaritySection(Inputs inputs) {
    digested =
        List.of(
            new Row(inputs.suffixes("zst"), 2.5),
            new Row(inputs.gzip(inputs.jdk(50)), 1.5),
            new Row(inputs.fibonacci(54), 10));
    List<Input> halves = List.of(inputs.half(inputs.jdk(50), 0), inputs.half(inputs.jdk(50), 1));
    pair = halves.stream().map(inputs::gzip).toList();
    halves.forEach(x -> halves.forEach(y -> joined.add(inputs.gzip(inputs.joined(x, y)))));
    digests = inputs.jdkDigests(10_000);
  }

  @Override
  public Table measure(Contest contest) throws IOException {
    for (Row row : digested) {
      duels.table.unlessUnavailable(row.input().label(), () -> digest(contest, row));
    }
    duels.table.unlessUnavailable("`ncd`", () -> ncd(contest));
    duels.table.unlessUnavailable("`compare`", () -> compare(contest));
    return duels.table;
  }

  private void digest(Contest contest, Row row) throws IOException {
    Path file = row.input().file();
    duels.within(
        contest,
        "`digest` of " + row.input().label(),
        contest.printing("digest", "digest", file),
        "`stats`",
        contest.printing("stats", "stats", file),
        row.ceiling());
  }

  private void ncd(Contest contest) throws IOException {
    List<Object> stats = new ArrayList<>(List.of("stats"));
    for (Input input : joined) {
      stats.add(input.file());
    }
    Entrant ours = contest.printing("ncd", "ncd", pair.get(0).file(), pair.get(1).file());
    duels.within(
        contest,
        "`ncd` of two gzip files of ordinary text",
        ours,
        "one `stats` of their four concatenations",
        contest.printing("stats", stats.toArray()),
        1);
  }

  /** Merging takes minutes, and so runs once. */
  private void compare(Contest contest) throws IOException {
    Entrant ours = contest.printing("pairs", "compare", "--threshold", 50, digests.file());
    Entrant theirs =
        Entrant.printing(
            Contenders.java(Merging.class, digests.file(), 50), contest.output("merged"));
    Timing time = contest.race(List.of(ours)).of(ours);
    Timing merging = contest.once(theirs);
    Checks.sameBytes(theirs.output(), ours.output());
    duels.within(
        "`compare --threshold 50` of " + digests.label(), time, "merging every pair", merging, 0.2);
  }
}

package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.util.List;

/** Inputs that must not become slower than in the release, which must write the same bytes. */
final class ReleaseSection implements Section {
  private record Row(Input input, double ceiling) {}

  private final Table table =
      new Table(
          "Against release " + Contenders.RELEASE,
          "Input",
          "`lz78`",
          "The release",
          "Time",
          "At most");
  private final List<Row> rows;

  ReleaseSection(Inputs inputs) {
    rows =
        List.of(
            new Row(inputs.gzip(inputs.jdk(50)), 1.1),
            new Row(inputs.gzip(inputs.lang3()), 1.1),
            new Row(inputs.oneLineGenomes(), 1.5),
            new Row(inputs.longZstd(inputs.oneLineGenomes()), 1.5),
            new Row(inputs.suffixes("R"), 1.1),
            new Row(inputs.suffixes("zst"), 1.1),
            new Row(inputs.longZstd(inputs.lang3()), 1.1),
            new Row(inputs.dna(200), 1.1),
            new Row(inputs.closeDna(200), 1.1),
            new Row(inputs.thueMorse(28), 1.1),
            new Row(inputs.fibonacci(42), 1.1),
            new Row(inputs.fibonacci(54), 1.1));
  }

  @Override
  public Table measure(Contest contest) throws IOException {
    table.unlessUnavailable(
        "All",
        () -> {
          Launcher release = contest.contenders().release();
          for (Row row : rows) {
            table.unlessUnavailable(row.input().label(), () -> duel(contest, release, row));
          }
        });
    return table;
  }

  private void duel(Contest contest, Launcher release, Row row) throws IOException {
    Input input = row.input();
    Entrant ours = contest.writing(input);
    Entrant theirs = release.writing(input, contest.output(input.name() + ".release.lz78"));
    Contest.Race race = contest.race(List.of(ours, theirs));
    Checks.sameBytes(theirs.output(), ours.output());
    Ratio time = Ratio.of(race.of(ours), race.of(theirs));
    table.add(input.label(), race.of(ours), race.of(theirs), time, time.atMost(row.ceiling()));
  }
}

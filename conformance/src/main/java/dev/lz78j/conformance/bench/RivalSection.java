package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Real texts in the containers that people use, against the rivals on the plain text. */
final class RivalSection implements Section {
  private static final double PIPED_MEGABYTES = 4000;

  /** Dictionaries restart, so a byte of a long prefix costs about what a byte of the whole does. */
  private static final double PREFIX_MEGABYTES = PIPED_MEGABYTES / 10;

  private record Row(Input input, double floor, double aim) {}

  private final Table table =
      new Table(
          "Against the faster rival, which reads the plain text and writes nothing",
          "Input",
          "`lz78`",
          "Rival in Java",
          "`rival.c`",
          "Speed",
          "Floor",
          "Aim");
  private final List<Row> suffixes;
  private final List<Row> genomes;
  private final Input revisions;
  private final Input firstRevisions;

  RivalSection(Inputs inputs) {
    Input history = inputs.suffixes();
    suffixes =
        List.of(
            new Row(history, 3, 6),
            new Row(inputs.packed(history, "xz", "xz", "-T2"), 3, 6),
            new Row(inputs.packed(history, "3.zst", "zstd"), 3, 6),
            new Row(inputs.gzip(history), 2.5, 4),
            new Row(inputs.packed(history, "lz4", "lz4"), 2.5, 4));
    Input fasta = inputs.genomes();
    genomes = List.of(new Row(fasta, 1.25, 2), new Row(inputs.gzip(fasta), 1.25, 2));
    revisions = inputs.revisions(PIPED_MEGABYTES);
    firstRevisions = inputs.prefix(revisions, PREFIX_MEGABYTES);
  }

  @Override
  public Table measure(Contest contest) throws IOException {
    for (List<Row> rows : List.of(suffixes, genomes)) {
      table.unlessUnavailable(rows.get(0).input().label(), () -> containers(contest, rows));
    }
    table.unlessUnavailable(revisions.label(), () -> pipe(contest));
    return table;
  }

  /** The first row is the plain text. One run of a rival in each round serves all rows. */
  private void containers(Contest contest, List<Row> rows) throws IOException {
    Rivals rivals = new Rivals(contest, rows.get(0).input());
    Map<Row, Entrant> ours = new LinkedHashMap<>();
    for (Row row : rows) {
      table.unlessUnavailable(
          row.input().label(), () -> ours.put(row, contest.writing(row.input())));
    }
    Contest.Race race = contest.race(rivals.and(ours.values()));
    Path first = ours.values().iterator().next().output();
    rivals.check(first);
    for (Map.Entry<Row, Entrant> entry : ours.entrySet()) {
      Checks.sameBytes(first, entry.getValue().output());
      Row row = entry.getKey();
      Timing timing = race.of(entry.getValue());
      Ratio speed = Ratio.of(rivals.faster(race), timing);
      table.add(
          row.input().label(),
          timing,
          rivals.inJava(race),
          rivals.inC(race),
          speed,
          speed.atLeast(row.floor()),
          speed.atLeast(row.aim()));
    }
  }

  /** The command reads the plain text from a pipe, and the rivals its start from a file. */
  private void pipe(Contest contest) throws IOException {
    Path output = contest.output("pipe.lz78");
    Entrant ours =
        new Entrant(contest.lz78().command("compress", "-o", output), output)
            .fedBy(Tools.command("zstd", "-dc", "--long=27", revisions.file()));
    Rivals rivals = new Rivals(contest, firstRevisions);
    Contest.Race race = contest.race(rivals.and(List.of(ours)));
    Path start = contest.run(contest.writing(firstRevisions));
    rivals.check(start);
    Checks.sameStart(start, output);
    Checks.sameText(revisions, contest.lz78().command("decompress", "-c", output));
    Ratio speed =
        Ratio.of(rivals.faster(race), race.of(ours)).times(PIPED_MEGABYTES / PREFIX_MEGABYTES);
    table.add(
        revisions.label() + ", as plain text through a pipe; per byte, the rivals on a tenth",
        race.of(ours),
        rivals.inJava(race),
        rivals.inC(race),
        speed,
        speed.atLeast(2.5),
        speed.atLeast(5));
  }
}

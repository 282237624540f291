package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writing and reading {@code .Z}, against the programs that people use for that. */
final class ZSection implements Section {
  private final Table table =
      new Table("`.Z`", "Job", "`lz78`", "Peer", "Its time", "Speed", "Floor");
  private final Input text;

  ZSection(Inputs inputs) {
    text = inputs.jdk(400);
  }

  @Override
  public Table measure(Contest contest) throws IOException {
    table.unlessUnavailable("Writing", () -> write(contest));
    table.unlessUnavailable("Reading", () -> read(contest));
    return table;
  }

  private void write(Contest contest) throws IOException {
    Entrant theirs =
        Entrant.printing(
            Tools.command("compress", "-c", text.file()), contest.output("ncompress.Z"));
    duel(contest, "Writing", writing(contest), "ncompress", theirs, 1);
  }

  private void read(Contest contest) throws IOException {
    Entrant writing = writing(contest);
    Path z = Files.exists(writing.output()) ? writing.output() : contest.run(writing);
    Entrant ours = contest.lz78().decoding(z, contest.output("decoded"));
    Path output = contest.output("commons-compress");
    Entrant theirs = new Entrant(Contenders.java(Decoders.class, z, output), output);
    duel(contest, "Reading", ours, "Commons Compress", theirs, 2);
  }

  private Entrant writing(Contest contest) throws IOException {
    return contest.lz78().writing(text, contest.output("lz78.Z"), "--to", "Z");
  }

  private void duel(
      Contest contest, String job, Entrant ours, String peer, Entrant theirs, double floor)
      throws IOException {
    Contest.Race race = contest.race(List.of(ours, theirs));
    Checks.sameText(text, ours.output());
    Checks.sameText(text, theirs.output());
    Ratio speed = Ratio.of(race.of(theirs), race.of(ours));
    table.add(
        job + " " + text.label(),
        race.of(ours),
        peer,
        race.of(theirs),
        speed,
        speed.atLeast(floor));
  }
}

package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.util.List;

/** A table whose rows each hold one job against another. */
final class Duels {
  final Table table;

  Duels(String heading) {
    table = new Table(heading, "Job", "Time", "Against", "Its time", "Ratio", "Bound");
  }

  /** Requires {@code ours} to be so many times as fast. */
  void faster(Contest contest, String job, Entrant ours, String peer, Entrant theirs, double floor)
      throws IOException {
    Contest.Race race = contest.race(List.of(ours, theirs));
    Ratio speed = Ratio.of(race.of(theirs), race.of(ours));
    table.add(
        job,
        race.of(ours),
        peer,
        race.of(theirs),
        speed + " the speed",
        "at least " + speed.atLeast(floor));
  }

  /** Allows {@code ours} so many times the time. */
  void within(
      Contest contest, String job, Entrant ours, String peer, Entrant theirs, double ceiling)
      throws IOException {
    Contest.Race race = contest.race(List.of(ours, theirs));
    within(job, race.of(ours), peer, race.of(theirs), ceiling);
  }

  /** Does the same with times that were taken already. */
  void within(String job, Timing ours, String peer, Timing theirs, double ceiling) {
    Ratio time = Ratio.of(ours, theirs);
    table.add(job, ours, peer, theirs, time + " the time", "at most " + time.atMost(ceiling));
  }
}

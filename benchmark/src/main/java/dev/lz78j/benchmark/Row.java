package dev.lz78j.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One row of a table: a job of ours, the jobs that it is compared with, and how it is judged. */
record Row(String label, Command ours, List<Command> peers, Goal goal, OutputCheck check) {
  /** Examines the outputs when the clock has stopped. A wrong one is an exception. */
  interface OutputCheck {
    void verify(Race race) throws IOException;
  }

  static Row of(String label, Command ours, Goal goal, Command... peers) {
    return new Row(label, ours, List.of(peers), goal, race -> {});
  }

  Row checking(OutputCheck more) {
    return new Row(
        label,
        ours,
        peers,
        goal,
        race -> {
          check.verify(race);
          more.verify(race);
        });
  }

  /** Requires every peer that finishes to write the same bytes as we do. */
  Row withSameOutputs() {
    return checking(
        race -> {
          for (Command peer : peers) {
            if (race.time(peer).finished()) {
              Checks.require(
                  Files.mismatch(race.output(ours), race.output(peer)) < 0,
                  ours + " and " + peer + " write different bytes");
            }
          }
        });
  }

  /**
   * Makes what the jobs need, and returns those that can run on this machine, ours first.
   *
   * @throws Unavailable if ours or the first peer cannot
   */
  List<Command> prepare() throws IOException {
    List<Command> ready = new ArrayList<>();
    for (Command job : Stream.concat(Stream.of(ours), peers.stream()).toList()) {
      try {
        for (Lazy<?> need : job.needs()) {
          need.get();
        }
        ready.add(job);
      } catch (Unavailable e) {
        if (ready.size() < 2) {
          throw e;
        }
      }
    }
    return ready;
  }

  /** Returns the timing of the fastest peer. */
  Timing theirs(Race race) {
    return peers.stream().map(race::time).min(Comparator.comparing(Timing::seconds)).orElseThrow();
  }
}

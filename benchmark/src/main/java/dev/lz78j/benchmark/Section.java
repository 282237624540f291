package dev.lz78j.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** One table of the benchmark. Neighbouring rows that share a job are measured in one race. */
record Section(String heading, List<Row> rows) {
  Section(String heading, Row... rows) {
    this(heading, List.of(rows));
  }

  /** Keeps the rows whose labels match, without their backquotes. */
  Section only(Predicate<String> label) {
    return new Section(
        heading, rows.stream().filter(row -> label.test(row.label().replace("`", ""))).toList());
  }

  /** Makes the inputs and programs ahead of the clock, and returns the inputs that there are. */
  List<Specimen> prepare() throws IOException {
    List<Specimen> inputs = new ArrayList<>();
    for (Row row : rows) {
      try {
        row.prepare().forEach(job -> inputs.addAll(job.inputs()));
      } catch (Unavailable e) {
        System.err.println("skipping " + row.label() + ": " + e.getMessage());
      }
    }
    return inputs;
  }

  /** Times the jobs, and fails if a result is wrong. A missed goal is only reported. */
  Table measure(int runs, Path scratch) throws IOException {
    Table table = new Table(heading);
    for (List<Row> group : groups()) {
      List<Command> jobs = new ArrayList<>();
      List<Row> ready = new ArrayList<>();
      for (Row row : group) {
        try {
          jobs.addAll(row.prepare());
          ready.add(row);
        } catch (Unavailable e) {
          table.add("Job", row.label(), "Time", "skipped: " + e.getMessage());
        }
      }
      if (!ready.isEmpty()) {
        try (Race race = new Race(jobs, scratch)) {
          race.run(runs);
          for (Row row : ready) {
            row.check().verify(race);
            Map<String, String> cells = cells(row, race);
            System.err.println(String.join(" | ", cells.values()));
            table.add(cells);
          }
        }
      }
    }
    return table;
  }

  private List<List<Row>> groups() {
    List<List<Row>> groups = new ArrayList<>();
    List<Command> previous = List.of();
    for (Row row : rows) {
      if (Collections.disjoint(previous, row.peers())) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(row);
      previous = row.peers();
    }
    return groups;
  }

  private Map<String, String> cells(Row row, Race race) {
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("Job", row.label());
    cells.put("Time", race.time(row.ours()).toString());
    for (Command peer : row.peers()) {
      if (hasColumnForEachPeer()) {
        cells.put(peer.label(), race.time(peer).toString());
      } else {
        cells.merge("Compared with", peer.label(), (a, b) -> a + "; " + b);
        cells.merge("Its time", race.time(peer).toString(), (a, b) -> a + "; " + b);
      }
    }
    if (!row.peers().isEmpty()) {
      row.goal().fill(cells, race.time(row.ours()), row.theirs(race));
    }
    return cells;
  }

  private boolean hasColumnForEachPeer() {
    return rows.stream()
            .map(row -> row.peers().stream().map(Command::label).toList())
            .filter(labels -> !labels.isEmpty())
            .distinct()
            .count()
        == 1;
  }
}

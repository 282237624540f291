package dev.lz78j.benchmark;

import dev.lz78j.benchmark.Chart.Dot;
import dev.lz78j.benchmark.Chart.Line;
import dev.lz78j.benchmark.Chart.Plot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times the command and the faster rival on growing texts of three kinds, for the chart. */
final class Sweep {
  /** A row, and the plain text that gives its length. */
  private record Step(Row row, Specimen text) {}

  private final RivalSections rivals;
  private final Map<String, List<Step>> panels = new LinkedHashMap<>();

  Sweep(Inputs inputs, RivalSections rivals) {
    this.rivals = rivals;
    panels.put(
        "Revisions of the Public Suffix List, gzip",
        Stream.of(4, 12, 40, 120, 400)
            .map(megabytes -> inputs.suffixes().prefix(inputs.scaled(megabytes)))
            .map(text -> step(text.gzip(), text))
            .toList());
    panels.put(
        "JDK sources, gzip",
        Stream.of(0.5, 1.5, 5.0, 15.0, 50.0)
            .map(inputs::jdk)
            .map(text -> step(text.gzip(), text))
            .toList());
    panels.put(
        "Fibonacci words (generated), as grammars",
        Stream.of(30, 33, 36, 39, 42)
            .map(inputs::fibonacci)
            .map(grammar -> step(grammar, grammar.plain()))
            .toList());
  }

  private Step step(Specimen input, Specimen text) {
    return new Step(rivals.againstRivals(input, text, Goal.speed()), text);
  }

  List<Specimen> prepare() throws IOException {
    List<Row> rows = panels.values().stream().flatMap(List::stream).map(Step::row).toList();
    return new Section("The chart", rows).prepare();
  }

  List<Plot> measure(int runs, Path scratch) throws IOException {
    List<Plot> measured = new ArrayList<>();
    for (Map.Entry<String, List<Step>> panel : panels.entrySet()) {
      try {
        measured.add(new Plot(panel.getKey(), lines(panel.getValue(), runs, scratch)));
      } catch (Unavailable e) {
        System.err.println("a panel of the chart is skipped: " + e.getMessage());
      }
    }
    return measured;
  }

  private static List<Line> lines(List<Step> steps, int runs, Path scratch) throws IOException {
    List<Dot> ours = new ArrayList<>();
    List<Dot> theirs = new ArrayList<>();
    for (Step step : steps) {
      try (Race race = new Race(step.row.prepare(), scratch)) {
        race.run(runs);
        step.row.check().verify(race);
        double length = (double) Files.size(step.text.get());
        ours.add(new Dot(length, race.time(step.row.ours()).seconds()));
        theirs.add(new Dot(length, step.row.theirs(race).seconds()));
      }
    }
    return List.of(new Line("lz78", ours), new Line("the faster rival, on the plain text", theirs));
  }
}

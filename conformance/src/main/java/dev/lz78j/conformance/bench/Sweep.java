package dev.lz78j.conformance.bench;

import dev.lz78j.conformance.bench.Chart.Line;
import dev.lz78j.conformance.bench.Chart.Panel;
import dev.lz78j.conformance.bench.Chart.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times the command and the faster rival on growing texts of three kinds, for the chart. */
final class Sweep {
  /** What the command reads, and the plain text of it that the rivals read. */
  private record Step(Input input, Input text) {}

  private final Map<String, List<Step>> panels = new LinkedHashMap<>();

  Sweep(Inputs inputs) {
    panels.put(
        "Revisions of the Public Suffix List, gzip",
        Stream.of(4, 12, 40, 120, 400)
            .map(megabytes -> inputs.prefix(inputs.suffixes(), megabytes))
            .map(text -> new Step(inputs.gzip(text), text))
            .toList());
    panels.put(
        "JDK sources, gzip",
        Stream.of(0.5, 1.5, 5.0, 15.0, 50.0)
            .map(inputs::jdk)
            .map(text -> new Step(inputs.gzip(text), text))
            .toList());
    panels.put(
        "Fibonacci words (generated), as grammars",
        Stream.of(30, 33, 36, 39, 42)
            .map(inputs::fibonacci)
            .map(grammar -> new Step(grammar, inputs.plain(grammar)))
            .toList());
  }

  List<Panel> measure(Contest contest) throws IOException {
    List<Panel> measured = new ArrayList<>();
    for (Map.Entry<String, List<Step>> panel : panels.entrySet()) {
      try {
        measured.add(new Panel(panel.getKey(), lines(contest, panel.getValue())));
      } catch (Unavailable e) {
        System.err.println("a panel of the chart is skipped: " + e.getMessage());
      }
    }
    return measured;
  }

  private static List<Line> lines(Contest contest, List<Step> steps) throws IOException {
    List<Point> ours = new ArrayList<>();
    List<Point> theirs = new ArrayList<>();
    for (Step step : steps) {
      Entrant entrant = contest.writing(step.input());
      Rivals rivals = new Rivals(contest, step.text());
      Contest.Race race = contest.race(rivals.and(List.of(entrant)));
      rivals.check(entrant.output());
      double length = (double) Files.size(step.text().file());
      ours.add(new Point(length, race.of(entrant).seconds()));
      theirs.add(new Point(length, rivals.faster(race).seconds()));
    }
    return List.of(new Line("lz78", ours), new Line("the faster rival, on the plain text", theirs));
  }
}

package dev.lz78j.conformance.bench;

import dev.lz78j.codec.Engine;
import dev.lz78j.conformance.bench.Chart.Line;
import dev.lz78j.conformance.bench.Chart.Panel;
import dev.lz78j.conformance.bench.Chart.Point;
import dev.lz78j.conformance.bench.Input.Unavailable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Measures both engines and the baseline on growing texts of three kinds, for the chart. */
final class Sweep {
  private static final int[] FIBONACCI_WORDS = {30, 34, 38, 42, 45, 49, 54};
  private static final int FIBONACCI_WORDS_FOR_BASELINE = 4;
  private static final double[] DNA_MEGABYTES = {2, 6, 20, 60, 200};
  private static final double[] TEXT_MEGABYTES = {0.5, 1.5, 5, 15, 50};

  private interface Runner {
    Timing time(Input input) throws IOException;
  }

  private final Contest contest;

  private Sweep(Contest contest) {
    this.contest = contest;
  }

  static List<Panel> measure(Inputs inputs, Contest contest) throws IOException {
    Sweep sweep = new Sweep(contest);
    List<Panel> panels = new ArrayList<>();
    List<Input> words = new ArrayList<>();
    for (int k : FIBONACCI_WORDS) {
      words.add(inputs.fibonacci(k));
    }
    panels.add(sweep.panel("Fibonacci words, as grammars", words, FIBONACCI_WORDS_FOR_BASELINE));
    try {
      panels.add(sweep.panel("DNA collection, zstd", dna(inputs), DNA_MEGABYTES.length));
      panels.add(sweep.panel("JDK sources, gzip", text(inputs), TEXT_MEGABYTES.length));
    } catch (Unavailable e) {
      System.err.println("a panel of the chart is skipped: " + e.getMessage());
    }
    return panels;
  }

  static List<Input> dna(Inputs inputs) throws IOException, Unavailable {
    List<Input> collections = new ArrayList<>();
    for (double megabytes : DNA_MEGABYTES) {
      collections.add(inputs.dna(megabytes));
    }
    return collections;
  }

  static List<Input> text(Inputs inputs) throws IOException, Unavailable {
    List<Input> texts = new ArrayList<>();
    for (double megabytes : TEXT_MEGABYTES) {
      texts.add(inputs.jdk(megabytes, "gz"));
    }
    return texts;
  }

  private Panel panel(String title, List<Input> inputs, int countForBaseline) throws IOException {
    return new Panel(
        title,
        List.of(
            line("index engine", inputs, input -> contest.transcode(input, Engine.INDEX)),
            line("scan engine", inputs, input -> contest.transcode(input, Engine.SCAN)),
            line("baseline", inputs.subList(0, countForBaseline), contest::baseline)));
  }

  /** A line ends before the first run that is cut off or refused. */
  private Line line(String label, List<Input> inputs, Runner runner) throws IOException {
    List<Point> points = new ArrayList<>();
    for (Input input : inputs) {
      Timing timing = runner.time(input);
      if (!timing.finished()) {
        break;
      }
      points.add(new Point((double) contest.stats(input).length(), timing.seconds()));
    }
    return new Line(label, points);
  }
}

package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The planner's choice against each engine when it is forced. All must write the same bytes. */
final class EngineSection implements Section {
  private static final double CEILING = 1.25;

  /** A forced engine is cut off at so many times the time of {@code auto}, but not too early. */
  private static final int CUT_OFF_FACTOR = 4;

  private static final int MIN_CUT_OFF_SECONDS = 10;

  private final Table table =
      new Table(
          "`auto` against the better engine",
          "Input",
          "`auto`",
          "`index`",
          "`scan`",
          "Time",
          "At most");
  private final List<Input> rows;

  EngineSection(Inputs inputs) {
    rows =
        List.of(
            inputs.gzip(inputs.suffixes()),
            inputs.suffixes("R"),
            inputs.suffixes("zst"),
            inputs.gzip(inputs.genomes()),
            inputs.oneLineGenomes(),
            inputs.longZstd(inputs.lang3()),
            inputs.gzip(inputs.jdk(50)),
            inputs.dna(200),
            inputs.closeDna(200),
            inputs.thueMorse(28),
            inputs.fibonacci(42),
            inputs.fibonacci(54));
  }

  @Override
  public Table measure(Contest contest) throws IOException {
    for (Input input : rows) {
      table.unlessUnavailable(input.label(), () -> compare(contest, input));
    }
    return table;
  }

  private void compare(Contest contest, Input input) throws IOException {
    Entrant auto = contest.writing(input);
    double cutOff = Math.max(MIN_CUT_OFF_SECONDS, CUT_OFF_FACTOR * contest.once(auto).seconds());
    Entrant index = forced(contest, input, "index").cutOffAt(cutOff);
    Entrant scan = forced(contest, input, "scan").cutOffAt(cutOff);
    Contest.Race race = contest.race(List.of(auto, index, scan));
    for (Entrant engine : List.of(index, scan)) {
      if (race.of(engine).finished()) {
        Checks.sameBytes(auto.output(), engine.output());
      }
    }
    double better = Math.min(race.of(index).seconds(), race.of(scan).seconds());
    Ratio time = new Ratio(race.of(auto).seconds() / better);
    table.add(
        input.label(), race.of(auto), race.of(index), race.of(scan), time, time.atMost(CEILING));
  }

  private static Entrant forced(Contest contest, Input input, String engine) throws IOException {
    Path output = contest.output(input.name() + "." + engine + ".lz78");
    return contest.lz78().writing(input, output, "--engine", engine);
  }
}

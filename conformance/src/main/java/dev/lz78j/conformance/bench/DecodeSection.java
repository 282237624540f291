package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Decoding {@code .lz78}. No other program reads it, so the rivals' encoding gives the scale. */
final class DecodeSection implements Section {
  private final Table table =
      new Table(
          "Decoding `.lz78`, against the rivals' encoding",
          "Text",
          "`lz78`",
          "Rival in Java",
          "`rival.c`",
          "Speed");
  private final Input text;

  DecodeSection(Inputs inputs) {
    text = inputs.jdk(50);
  }

  @Override
  public Table measure(Contest contest) throws IOException {
    table.unlessUnavailable(text.label(), () -> decode(contest));
    return table;
  }

  private void decode(Contest contest) throws IOException {
    Path lz78 = contest.run(contest.writing(text));
    Entrant ours = contest.lz78().decoding(lz78, contest.output("decoded"));
    Rivals rivals = new Rivals(contest, text);
    Contest.Race race = contest.race(rivals.and(List.of(ours)));
    rivals.check(lz78);
    Checks.sameText(text, ours.output());
    table.add(
        text.label(),
        race.of(ours),
        rivals.inJava(race),
        rivals.inC(race),
        Ratio.of(rivals.faster(race), race.of(ours)));
  }
}

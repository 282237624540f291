package dev.lz78j.benchmark;

import static dev.lz78j.benchmark.Goal.time;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The tables that hold the choice of an engine against each engine when it is forced. */
record EngineSections(Inputs inputs, Launcher lz78) {
  /** The inputs on which the choice of an engine is hard, with all threads and with one. */
  Section choice() {
    List<Specimen> hard = new ArrayList<>();
    for (Specimen text :
        List.of(
            inputs.sars(), inputs.genomes(), inputs.releases(), inputs.history(), inputs.disk())) {
      hard.add(text.gzip());
    }
    hard.add(inputs.fibonacci(42).plain().packed("long.zst", Command.tool("zstd", "--long=27")));
    List<Row> rows = new ArrayList<>();
    hard.forEach(input -> rows.add(againstEngines(input.label(), lz78.writing(input), 1.2)));
    hard.forEach(
        input ->
            rows.add(againstEngines(input.label() + ", `-T 1`", lz78.writing(input, "-T1"), 1.4)));
    return new Section("`auto` against the better engine, where the choice is hard", rows);
  }

  Section engines() {
    return new Section(
        "`auto` against the better engine",
        inputs.assorted().stream()
            .map(input -> againstEngines(input.label(), lz78.writing(input), 1.25))
            .toList());
  }

  private static Row againstEngines(String label, Command auto, double ceiling) {
    Function<String, Command> forced =
        engine ->
            auto.with("--engine", engine)
                .named("`" + engine + "`")
                .running(Command.Turns.WHILE_CLOSE);
    return Row.of(label, auto, time(ceiling), forced.apply("scan"), forced.apply("index"))
        .withSameOutputs();
  }
}

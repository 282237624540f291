package dev.lz78j.benchmark;

import static dev.lz78j.benchmark.Goal.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The tables that hold the command against the rivals, which read the plain text. */
record RivalSections(Inputs inputs, Launcher lz78, Contenders contenders) {
  /** The README's table: one text of each kind, and decoding, which no rival does. */
  Section readme() {
    List<Row> rows = new ArrayList<>();
    for (Specimen text :
        List.of(
            inputs.suffixes(),
            inputs.genomes(),
            inputs.history(),
            inputs.releases(),
            inputs.jdk(200))) {
      rows.add(againstRivals(text, text, speed()));
      rows.add(againstRivals(text.gzip(), text, speed()));
    }
    rows.add(
        Row.of(
            "Writing " + inputs.fibonacci(54).label(),
            lz78.writing(inputs.fibonacci(54)),
            speed()));
    rows.add(decoding(inputs.suffixes()));
    rows.add(decoding(inputs.jdk(200)));
    return new Section("Each kind of text, against the faster rival on the plain text", rows);
  }

  Section own(List<OwnTexts.Text> texts) {
    List<Row> rows = new ArrayList<>();
    for (OwnTexts.Text text : texts) {
      rows.add(againstRivals(text.plain(), text.plain(), speed()));
      rows.add(againstRivals(text.packed(), text.plain(), speed()));
      rows.add(decoding(text.plain()));
    }
    return new Section("Your texts, against the faster rival on the plain text", rows);
  }

  /** A long history in the containers that people use, and a far longer one through a pipe. */
  Section rival() {
    Specimen text = inputs.suffixes();
    Specimen genomes = inputs.genomes();
    return new Section(
        "Containers, against the faster rival on the plain text",
        againstRivals(text, text, speed(3, 6)),
        againstRivals(text.packed("xz", Command.tool("xz", "-T2")), text, speed(3, 6)),
        againstRivals(text.packed("3.zst", Command.tool("zstd")), text, speed(3, 6)),
        againstRivals(text.gzip(), text, speed(2.5, 4)),
        againstRivals(text.packed("lz4", Command.tool("lz4")), text, speed(2.5, 4)),
        againstRivals(genomes, genomes, speed(1.25, 2)),
        againstRivals(genomes.gzip(), genomes, speed(1.25, 2)),
        pipe(4000, 10));
  }

  /** Dictionaries restart, so a byte of a long prefix costs about what a byte of the whole does. */
  private Row pipe(double megabytes, int parts) {
    Specimen revisions = inputs.revisions(megabytes);
    Specimen start = revisions.prefix(inputs.scaled(megabytes / parts));
    Command ours =
        lz78.run("compress", "-o", Command.OUTPUT)
            .fedBy(Command.tool("zstd", "-dc", "--long=27", revisions));
    Command java = contenders.javaRival(start);
    Command c = contenders.cRival(start);
    String label =
        "Writing "
            + revisions.label()
            + " as plain text from a pipe; per byte, the rivals on 1/"
            + parts;
    return Row.of(label, ours, speed(2.5, 5).perByte(parts), java, c)
        .checking(
            race -> {
              Path first = lz78.written(start, "lz78").get();
              Checks.samePhrases(first, race, java, c);
              Checks.sameStart(first, race.output(ours));
              Checks.sameText(revisions, lz78.run("decompress", "-c", race.output(ours)));
            });
  }

  Row againstRivals(Specimen input, Specimen text, Goal goal) {
    Command ours = lz78.writing(input);
    Command java = contenders.javaRival(text);
    Command c = contenders.cRival(text);
    return Row.of("Writing " + input.label(), ours, goal, java, c)
        .checking(race -> Checks.samePhrases(race.output(ours), race, java, c));
  }

  /** No other program reads {@code .lz78}, so the rivals' encoding gives the scale. */
  Section decode() {
    Specimen text = inputs.jdk(50);
    return new Section(
        "Decoding, against the rivals' encoding",
        decoding(text, contenders.javaRival(text), contenders.cRival(text)));
  }

  private Row decoding(Specimen text, Command... peers) {
    Specimen file = lz78.written(text, "lz78");
    Command ours = lz78.decoding(file);
    return Row.of("Decoding " + file.label(), ours, speed(), peers)
        .checking(race -> Checks.sameBytes(text.get(), race.output(ours)));
  }
}

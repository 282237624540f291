package dev.lz78j.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.cli.batch.Batch;
import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.options.Flag;
import dev.lz78j.cli.options.UsageException;
import dev.lz78j.cli.study.ProfileFormat;
import dev.lz78j.io.Options;
import dev.lz78j.io.Study;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;

/** {@code lz78 profile}. */
final class ProfileCommand extends PrintingCommand {
  private static final int POINTS = 32;
  private static final int MAX_POINTS = 1_000_000;

  private final Flag points =
      syntax.option(
          "--points", "N", "Count N prefixes, spaced evenly in log(length). Default: 32.");
  private final Flag window =
      syntax.option("--window", "SIZE", "Count each SIZE bytes alone, in place of prefixes.");
  private final Flag format =
      syntax.choice(
          "--format",
          "FORMAT",
          "table (default), csv, json, or svg for a chart.",
          List.of("table", "csv", "json", "svg"));

  ProfileCommand() {
    super(
        "Show phrases and entropy for growing prefixes, or in windows.",
        """
        lz78 profile corpus.zst              how the phrases grow with the length
        lz78 profile --window 1M disk.img    where the text is simple or random
        lz78 profile --fasta --format svg -r genomes -o growth.svg
        """,
        /* streams= */ false);
    text.offerRange().offerFasta();
    ignore("--verbose");
  }

  @Override
  Options configure(Options options) {
    if (window.size(1) == 0) {
      throw window.refuse("a size of at least 1");
    } else if (points.count(POINTS) == 0 || points.count(POINTS) > MAX_POINTS) {
      throw points.refuse("a number from 1 to " + MAX_POINTS);
    } else if (window.isSet() && points.isSet()) {
      throw new UsageException("--points counts prefixes, and --window replaces them");
    }
    return options;
  }

  @Override
  boolean print(Context context, List<NamedInput> inputs, Output out) throws IOException {
    ProfileFormat chosen = format.choice(ProfileFormat.TABLE);
    boolean isTerminal = output.isTerminal(context.streams());
    Writer lines = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    List<String> names = inputs.stream().map(NamedInput::operand).toList();
    ProfileFormat.Printer printer = chosen.printer(names, window.size(0), lines, isTerminal);
    Batch.Action work =
        attempt -> {
          Study.WindowListener rows = printer.begin(attempt.input.operand());
          try {
            measure(attempt, isTerminal ? atOnce(rows, lines, context) : rows);
          } finally {
            lines.flush();
          }
        };
    boolean succeeded = new Batch(context, inputs, work).runInOrder();
    if (succeeded) {
      context.messages().status("");
      printer.finish();
      lines.flush();
    }
    return succeeded;
  }

  /** A terminal gets each row as it comes, with the progress bar out of its way. */
  private static Study.WindowListener atOnce(
      Study.WindowListener rows, Writer lines, Context context) {
    return point -> {
      context.messages().status("");
      rows.window(point);
      lines.flush();
    };
  }

  private void measure(Attempt attempt, Study.WindowListener rows) throws IOException {
    if (window.isSet()) {
      Study.windows(attempt.source(), window.size(0), attempt.options, rows);
      return;
    }
    for (Study.Point prefix :
        Study.prefixes(attempt.source(), points.count(POINTS), attempt.options)) {
      rows.window(prefix);
    }
  }
}

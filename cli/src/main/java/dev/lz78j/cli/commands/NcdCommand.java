package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.options.Flag;
import dev.lz78j.cli.options.UsageException;
import dev.lz78j.cli.terminal.Escapes;
import dev.lz78j.cli.terminal.Messages;
import dev.lz78j.cli.terminal.ProgressBar;
import dev.lz78j.cli.terminal.StandardStreams;
import dev.lz78j.io.Distances;
import dev.lz78j.io.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** {@code lz78 ncd}. */
final class NcdCommand extends PrintingCommand {
  private final Flag json = syntax.flag("--json", "Print the files and the matrix as JSON.");

  @Override
  String purpose() {
    return "Print the normalized compression distance of every pair of files.";
  }

  @Override
  String examples() {
    return """
        lz78 ncd human.slp chimp.fa.gz mouse.fa
        lz78 ncd --json -r genomes
        """;
  }

  @Override
  boolean streams() {
    return false;
  }

  @Override
  boolean needsAllInputs() {
    return true;
  }

  @Override
  boolean print(Context context, List<NamedInput> inputs, Output out) throws IOException {
    Messages messages = context.messages();
    Options options = context.options().withWarningListener(w -> messages.note("warning: " + w));
    if (context.showsProgress()) {
      options = options.withProgressListener(new ProgressBar(messages, 1).new Part());
    }
    List<Path> files = inputs.stream().map(input -> fileOf(input, context.streams())).toList();
    double[][] distances;
    try {
      distances = Distances.matrix(files, options);
    } catch (IOException e) {
      context.report(null, e);
      return false;
    }
    List<String> names = inputs.stream().map(NamedInput::operand).toList();
    messages.printElsewhere(
        out, json.isSet() ? toJson(names, distances) : toTable(names, distances));
    return true;
  }

  private Path fileOf(NamedInput input, StandardStreams streams) {
    if (!input.isStandard()) {
      return input.file();
    } else if (streams.descriptors() == null || operands.names().isEmpty()) {
      throw new UsageException("name the files to compare");
    }
    return streams.descriptors().resolve("0");
  }

  private static String toJson(List<String> names, double[][] distances) {
    List<String> files = names.stream().map(Escapes::json).toList();
    return "{\"files\": " + files + ", \"distances\": " + Arrays.deepToString(distances) + "}\n";
  }

  /** Columns are headed by number and names end the rows, so that long names shift nothing. */
  private static String toTable(List<String> names, double[][] distances) {
    StringBuilder table = new StringBuilder(" ".repeat(4));
    for (int column = 1; column <= names.size(); column++) {
      table.append(String.format(Locale.ROOT, "%8d", column));
    }
    table.append('\n');
    for (int row = 0; row < names.size(); row++) {
      table.append(String.format(Locale.ROOT, "%4d", row + 1));
      for (double distance : distances[row]) {
        table.append(String.format(Locale.ROOT, "%8.4f", distance));
      }
      table.append("  ").append(Escapes.line(names.get(row))).append('\n');
    }
    return table.toString();
  }
}

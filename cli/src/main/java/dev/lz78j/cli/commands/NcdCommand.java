package dev.lz78j.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.matrix.Matrix;
import dev.lz78j.cli.matrix.MatrixFormat;
import dev.lz78j.cli.options.Flag;
import dev.lz78j.cli.options.UsageException;
import dev.lz78j.cli.terminal.Messages;
import dev.lz78j.cli.terminal.StandardStreams;
import dev.lz78j.io.Distances;
import dev.lz78j.io.Options;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** {@code lz78 ncd}. */
final class NcdCommand extends PrintingCommand {
  private enum Measure {
    NCD,
    LZJD
  }

  private final Flag measure =
      syntax.choice(
          "--measure",
          "MEASURE",
          "ncd (default), or lzjd, which takes one factorization a file.",
          List.of("ncd", "lzjd"));
  private final Flag format =
      syntax.choice(
          "--format",
          "FORMAT",
          "table (default), json, csv, phylip, or svg for a heat map.",
          List.of("table", "json", "csv", "phylip", "svg"));
  private final Flag json = syntax.flag("--json", "The same as --format json.");

  @Override
  String purpose() {
    return "Print the normalized compression distance of every pair of files.";
  }

  @Override
  String examples() {
    return """
        lz78 ncd human.slp chimp.fa.gz mouse.fa
        lz78 ncd --json -r genomes
        lz78 ncd --measure lzjd --format svg -r logs -o logs.svg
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
    MatrixFormat chosen = format.choice(json.isSet() ? MatrixFormat.JSON : MatrixFormat.TABLE);
    if (json.isSet() && chosen != MatrixFormat.JSON) {
      throw new UsageException("--json and --format name two formats for one output");
    }
    boolean isLzjd = measure.choice(Measure.NCD) == Measure.LZJD;
    Messages messages = context.messages();
    Options options =
        context.showingProgress().withWarningListener(w -> messages.note("warning: " + w));
    List<Path> files = inputs.stream().map(input -> fileOf(input, context.streams())).toList();
    double[][] distances;
    try {
      distances = isLzjd ? Distances.lzjdMatrix(files, options) : Distances.matrix(files, options);
    } catch (IOException e) {
      context.report(null, e);
      return false;
    }
    List<String> names = inputs.stream().map(NamedInput::operand).toList();
    messages.status("");
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    chosen.write(new Matrix(isLzjd ? "LZJD" : "NCD", names, distances), text);
    text.flush();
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
}

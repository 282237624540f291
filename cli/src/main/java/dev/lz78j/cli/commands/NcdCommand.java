package dev.lz78j.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.batch.InputFinder;
import dev.lz78j.cli.files.DigestList;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.matrix.MatrixFormat;
import dev.lz78j.cli.options.Flag;
import dev.lz78j.cli.options.Operands;
import dev.lz78j.cli.options.OutputFlags;
import dev.lz78j.cli.options.UsageException;
import dev.lz78j.cli.terminal.StandardStreams;
import dev.lz78j.io.DistanceMatrix;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.job.Job;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;

/** {@code lz78 ncd}. */
final class NcdCommand extends Subcommand {
  private enum Measure {
    NCD,
    LZJD
  }

  private final Operands operands = new Operands(syntax);
  private final OutputFlags output = new OutputFlags(syntax);
  private final Flag measure =
      syntax.choice(
          "--measure",
          "MEASURE",
          "ncd (default), or lzjd, which takes one factorization a file.",
          List.of("ncd", "lzjd"));
  private final Flag digests =
      syntax.option(
          "--digests",
          "LIST",
          "Print the LZJD of a list that 'lz78 digest' wrote, in place of files.");
  private final Flag format =
      syntax.choice(
          "--format",
          "FORMAT",
          "table (default), json, csv, phylip, newick for a tree, or svg for a heat map.",
          List.of("table", "json", "csv", "phylip", "newick", "svg"));
  private final Flag json = syntax.flag("--json", "The same as --format json.");

  NcdCommand() {
    super(
        "Print the normalized compression distance of every pair of files.",
        """
        lz78 ncd human.slp chimp.fa.gz mouse.fa
        lz78 ncd --json -r genomes
        lz78 ncd --measure lzjd --format svg -r logs -o logs.svg
        lz78 ncd --digests all.lzjd --format newick
        """);
    text.offerFasta();
    ignore("--verbose");
  }

  private Measure measured() {
    return measure.choice(digests.isSet() ? Measure.LZJD : Measure.NCD);
  }

  @Override
  Options configure(Options options) {
    if (measured() == Measure.LZJD) {
      ignore("--dictionary");
    }
    return options;
  }

  @Override
  boolean run(Context context) throws IOException {
    MatrixFormat chosen = format.choice(json.isSet() ? MatrixFormat.JSON : MatrixFormat.TABLE);
    Measure measured = measured();
    if (json.isSet() && chosen != MatrixFormat.JSON) {
      throw new UsageException("--json and --format name two formats for one output");
    } else if (digests.isSet() && measured != Measure.LZJD) {
      throw new UsageException("--digests gives only LZJD; --measure ncd needs the files");
    } else if (digests.isSet() && text.isFasta()) {
      throw new UsageException("--fasta needs the files; give it to 'lz78 digest' for a list");
    } else if (digests.isSet() != operands.names().isEmpty()) {
      throw new UsageException("name the files to compare, or else a list with --digests");
    }
    InputFinder finder = new InputFinder(context, false, null);
    List<NamedInput> inputs =
        digests.isSet() ? List.of(DigestList.named(digests.text(""))) : finder.find(operands);
    if (!finder.isComplete()) {
      return false;
    }

    try (Output out = output.listing(context.streams(), inputs)) {
      DistanceMatrix matrix;
      try {
        matrix =
            digests.isSet() ? ofList(inputs.get(0), context) : ofTexts(inputs, measured, context);
      } catch (IOException e) {
        context.report(digests.isSet() ? inputs.get(0).name() : null, e);
        return false;
      }
      context.messages().status("");
      Writer lines = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      chosen.write(matrix, measured.name(), lines, output.isTerminal(context.streams()));
      lines.flush();
      out.commit();
    }
    return true;
  }

  private static DistanceMatrix ofList(NamedInput input, Context context) throws IOException {
    try (Job job = Job.of(context.showingProgress())) {
      DigestList list = DigestList.read(input, context.streams().in(), job);
      return DistanceMatrix.lzjd(list.digests, job.asOptions());
    }
  }

  private static DistanceMatrix ofTexts(List<NamedInput> inputs, Measure measure, Context context)
      throws IOException {
    Options options =
        context
            .showingProgress()
            .withWarningListener(w -> context.messages().note("warning: " + w));
    List<String> names = inputs.stream().map(NamedInput::operand).toList();
    List<Source> texts =
        inputs.stream()
            .map(input -> sourceOf(input, context.streams()))
            .map(context.view())
            .toList();
    return measure == Measure.LZJD
        ? DistanceMatrix.lzjd(names, texts, options)
        : DistanceMatrix.ncd(names, texts, options);
  }

  /** Standard input is read again like any file if it is redirected from one. */
  private static Source sourceOf(NamedInput input, StandardStreams streams) {
    return input.isStandard()
        ? streams.fileBehind(0).map(Source::of).orElseGet(() -> Source.of(streams.in()))
        : Source.of(input.file());
  }
}

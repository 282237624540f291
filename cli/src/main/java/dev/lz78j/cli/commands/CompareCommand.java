package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.files.DigestList;
import dev.lz78j.cli.files.InputGuard;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.matrix.PairFormat;
import dev.lz78j.cli.options.Flag;
import dev.lz78j.cli.options.OutputFlags;
import dev.lz78j.cli.options.UsageException;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.Digest;
import dev.lz78j.io.Neighbours;
import dev.lz78j.io.Options;
import dev.lz78j.io.job.Job;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** {@code lz78 compare}. */
final class CompareCommand extends Subcommand {
  private static final int DEFAULT_THRESHOLD = 20;

  private final Flag threshold =
      syntax.option(
          "-t --threshold",
          "SCORE",
          "Print the pairs that reach SCORE, from 0 to 100. Default: 20.");
  private final Flag top =
      syntax.option("--top", "K", "Print only the K best partners of each digest, best first.");
  private final Flag format =
      syntax.choice(
          "--format",
          "FORMAT",
          "table (default), which is A|B|054, csv, or json with one object a line.",
          List.of("table", "csv", "json"));
  private final OutputFlags output = new OutputFlags(syntax);

  CompareCommand() {
    super(
        "Print the pairs of digests that are alike, within one list or across two.",
        """
        lz78 compare all.lzjd                print A|B|054 for each such pair
        lz78 compare -t 50 new.lzjd known.lzjd
        lz78 compare --top 5 --format csv all.lzjd
        """);
    syntax.operands("LIST", "0..*", "One or two files of digests. None, or -, is standard input.");
    ignore(
        "--from",
        "--engine",
        "--dictionary",
        "--no-verify",
        "--strict",
        "--max-length",
        "--max-rules",
        "--verbose");
  }

  @Override
  boolean run(Context context) throws IOException {
    int least = threshold.count(DEFAULT_THRESHOLD);
    if (least > 100) {
      throw threshold.refuse("a score from 0 to 100");
    }
    if (top.count(1) == 0) {
      throw top.refuse("a number of at least 1");
    }
    PairFormat chosen = format.choice(PairFormat.TABLE);
    List<NamedInput> inputs = inputs();
    boolean isStdout = output.file() == null;
    new InputGuard(context.streams(), inputs).check(output.file()); // Before the lists are read.
    try (Job job = Job.of((isStdout ? context.streamingToStdout() : context).showingProgress())) {
      List<DigestList> lists = new ArrayList<>();
      for (NamedInput input : inputs) {
        try {
          lists.add(DigestList.read(input, context.streams().in(), job));
        } catch (IOException e) {
          context.report(input.name(), e);
          return false;
        }
      }
      try (Output out = output.listing(context.streams(), inputs)) {
        OutputStream lines = new BufferedOutputStream(out, 1 << 16);
        boolean isTerminal = output.isTerminal(context.streams());
        search(
            lists,
            least,
            job.asOptions(),
            chosen.start(lists.get(0), lists.get(lists.size() - 1), lines, isTerminal));
        lines.flush();
        out.commit();
      }
    } catch (LimitExceededException e) {
      context.report(null, e);
      return false;
    }
    return true;
  }

  private List<NamedInput> inputs() {
    List<String> names = syntax.operands().isEmpty() ? List.of("-") : syntax.operands();
    if (names.size() > 2 || names.equals(List.of("-", "-"))) {
      throw new UsageException("name one list or two, and standard input at most once");
    }
    return names.stream().map(DigestList::named).toList();
  }

  private void search(
      List<DigestList> lists, int least, Options options, Digest.PairListener printer)
      throws IOException {
    List<Digest> first = lists.get(0).digests;
    Neighbours best = Neighbours.top(top.count(1)).reaching(least);
    if (lists.size() == 1 && top.isSet()) {
      best.within(first, options, printer);
    } else if (lists.size() == 1) {
      Digest.pairs(first, least, options, printer);
    } else if (top.isSet()) {
      best.across(first, lists.get(1).digests, options, printer);
    } else {
      Digest.pairs(first, lists.get(1).digests, least, options, printer);
    }
  }
}

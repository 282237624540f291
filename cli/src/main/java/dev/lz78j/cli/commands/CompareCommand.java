package dev.lz78j.cli.commands;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.files.DigestList;
import dev.lz78j.cli.files.InputGuard;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.options.Flag;
import dev.lz78j.cli.options.OutputFlags;
import dev.lz78j.cli.options.UsageException;
import dev.lz78j.io.Digest;
import dev.lz78j.io.Options;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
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
  private final OutputFlags output = new OutputFlags(syntax);

  CompareCommand() {
    syntax.operands("LIST", "0..*", "One or two files of digests. None, or -, is standard input.");
  }

  @Override
  String purpose() {
    return "Print the pairs of digests that are alike, within one list or across two.";
  }

  @Override
  String examples() {
    return """
        lz78 compare all.lzjd                print A|B|054 for each such pair
        lz78 compare -t 50 new.lzjd known.lzjd
        """;
  }

  @Override
  boolean run(Context context) throws IOException {
    int least = threshold.count(DEFAULT_THRESHOLD);
    if (least > 100) {
      throw threshold.refuse("a score from 0 to 100");
    }
    List<NamedInput> inputs = inputs();
    Path target = output.file();
    new InputGuard(context.streams(), inputs).check(target);
    List<List<Digest>> lists = new ArrayList<>();
    for (NamedInput input : inputs) {
      try (InputStream file = input.isStandard() ? null : Files.newInputStream(input.file())) {
        lists.add(DigestList.read(file == null ? context.streams().in() : file));
      } catch (IOException e) {
        context.report(input.name(), e);
        return false;
      }
    }
    try (Output out = output.listing(context.streams(), inputs)) {
      print(
          lists,
          least,
          (target == null ? context.streamingToStdout() : context).showingProgress(),
          out);
      out.commit();
    }
    return true;
  }

  private List<NamedInput> inputs() {
    List<String> names = syntax.operands().isEmpty() ? List.of("-") : syntax.operands();
    if (names.size() > 2 || names.equals(List.of("-", "-"))) {
      throw new UsageException("name one list or two, and standard input at most once");
    }
    return names.stream()
        .map(
            name -> name.equals("-") ? NamedInput.STANDARD : new NamedInput(List.of(Path.of(name))))
        .toList();
  }

  private static void print(List<List<Digest>> lists, int least, Options options, Output out)
      throws IOException {
    Writer lines = new OutputStreamWriter(new BufferedOutputStream(out, 1 << 16), ISO_8859_1);
    Digest.PairListener printer =
        (first, second, score) ->
            lines.write(
                first.name()
                    + "|"
                    + second.name()
                    + (score < 10 ? "|00" : score < 100 ? "|0" : "|")
                    + score
                    + "\n");
    if (lists.size() == 1) {
      Digest.pairs(lists.get(0), least, options, printer);
    } else {
      Digest.pairs(lists.get(0), lists.get(1), least, options, printer);
    }
    lines.flush();
  }
}

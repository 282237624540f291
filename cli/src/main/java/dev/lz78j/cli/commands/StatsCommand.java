package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.cli.batch.Batch;
import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.options.Flag;
import dev.lz78j.cli.options.TargetFlags;
import dev.lz78j.cli.terminal.Escapes;
import dev.lz78j.cli.terminal.Sizes;
import dev.lz78j.io.Options;
import dev.lz78j.io.Report;
import dev.lz78j.io.Study;
import dev.lz78j.io.Target;
import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** {@code lz78 stats}. */
final class StatsCommand extends PrintingCommand {
  private static final Set<String> COUNTS = Set.of("phrases", "complete", "codes");

  private final Flag json = syntax.flag("--json", "Print one JSON object for each input.");

  private final TargetFlags target = TargetFlags.toMeasure(syntax);

  private String separator = "";

  StatsCommand() {
    super(
        "Show format, sizes, phrases, entropy, and which engine ran and why.",
        """
        lz78 stats corpus.zst                describe one file
        lz78 stats --json -r data            print one JSON object a line
        lz78 stats --to Z notes.txt          count the codes of .Z
        lz78 stats --offset 40G --length 1G huge.slp
        """,
        /* streams= */ false);
    text.offerRange().offerFasta();
  }

  @Override
  Options configure(Options options) {
    return target.applyTo(options);
  }

  @Override
  boolean print(Context context, List<NamedInput> inputs, Output out) throws IOException {
    return new Batch(context, inputs, this::measure)
        .runInParallel(
            attempt -> {
              context.messages().printElsewhere(out, separator + attempt.result());
              separator = json.isSet() ? "" : "\n";
            });
  }

  private void measure(Attempt attempt) throws IOException {
    boolean isZ = target.target() == Target.Z;
    Report report =
        isZ
            ? Study.statsAsZ(attempt.source(), attempt.options)
            : Transcoder.stats(attempt.source(), attempt.options);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("file", attempt.input.operand());
    fields.put("format", report.format().id());
    // A range is read no further than its end.
    boolean isPart = text.hasRange() && attempt.input.isRegular();
    fields.put("input", isPart ? attempt.input.size() : attempt.input.size(report));
    fields.put("length", report.length());
    fields.put("output", report.outputSize());
    if (isZ) {
      fields.put("codes", report.codes());
    } else {
      fields.put("phrases", report.phrases());
      fields.put("longest", report.longest());
    }
    fields.put("engine", report.engine().name().toLowerCase(Locale.ROOT));
    fields.put("kernel", report.kernelSize());
    fields.put("reason", report.reason());
    if (!isZ) {
      fields.put("complete", report.completePhrases());
      fields.put("entropy", report.entropy());
    }
    attempt.setResult(json.isSet() ? Escapes.json(fields) + "\n" : toTable(fields));
    attempt.detail(report);
  }

  private static String toTable(Map<String, Object> fields) {
    StringBuilder table = new StringBuilder();
    fields.forEach(
        (key, value) -> {
          table.append(key).append(" ".repeat(9 - key.length()));
          table.append(
              value instanceof Double bits
                  ? Sizes.rounded(bits) + " bits a byte"
                  : Escapes.line(value.toString()));
          if (value instanceof Long bytes && !COUNTS.contains(key)) {
            table.append(bytes < 1024 ? " bytes" : " bytes (" + Sizes.describe(bytes) + ")");
          }
          table.append('\n');
        });
    return table.toString();
  }
}

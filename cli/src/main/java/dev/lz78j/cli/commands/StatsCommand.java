package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.cli.batch.Batch;
import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.options.Flag;
import dev.lz78j.cli.terminal.Escapes;
import dev.lz78j.cli.terminal.Sizes;
import dev.lz78j.io.Report;
import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** {@code lz78 stats}. */
final class StatsCommand extends PrintingCommand {
  private final Flag json = syntax.flag("--json", "Print one JSON object for each input.");

  private String separator = "";

  @Override
  String purpose() {
    return "Show format, sizes, phrases, and which engine ran and why.";
  }

  @Override
  String examples() {
    return """
        lz78 stats corpus.zst                describe one file
        lz78 stats --json -r data            print one JSON object a line
        """;
  }

  @Override
  boolean streams() {
    return false;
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
    Report report = Transcoder.stats(attempt.source(), attempt.options);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("file", attempt.input.operand());
    fields.put("format", report.format().id());
    fields.put("input", attempt.input.size(report));
    fields.put("length", report.length());
    fields.put("output", report.outputSize());
    fields.put("phrases", report.phrases());
    fields.put("longest", report.longest());
    fields.put("engine", report.engine().name().toLowerCase(Locale.ROOT));
    fields.put("kernel", report.kernelSize());
    fields.put("reason", report.reason());
    attempt.setResult(json.isSet() ? Escapes.json(fields) + "\n" : toTable(fields));
    attempt.detail(report);
  }

  private static String toTable(Map<String, Object> fields) {
    StringBuilder table = new StringBuilder();
    fields.forEach(
        (key, value) -> {
          table.append(key).append(" ".repeat(9 - key.length()));
          table.append(Escapes.line(value.toString()));
          if (value instanceof Long bytes && !key.equals("phrases")) {
            table.append(bytes < 1024 ? " bytes" : " bytes (" + Sizes.describe(bytes) + ")");
          }
          table.append('\n');
        });
    return table.toString();
  }
}

package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.cli.batch.Batch;
import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.options.Flag;
import dev.lz78j.cli.study.PhraseFormat;
import dev.lz78j.cli.study.PhraseLines;
import dev.lz78j.codec.Phrases;
import dev.lz78j.io.Transcoder;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.util.List;

/** {@code lz78 factors}. */
final class FactorsCommand extends PrintingCommand {
  private final Flag format =
      syntax.choice(
          "--format",
          "FORMAT",
          "pairs (default), or tsv or json, which add file, number, start and length.",
          List.of("pairs", "tsv", "json"));
  private final Flag withText = syntax.flag("--text", "Add each phrase's bytes, escaped.");

  private String header = "";

  FactorsCommand() {
    super(
        "List the LZ78 phrases, one a line: parent, tab, byte.",
        """
        lz78 factors corpus.R | head         show the first ten phrases
        printf abab | lz78 factors           factorize plain bytes
        lz78 factors --format tsv --text --length 1K notes.txt.gz
        """,
        /* streams= */ true);
    text.offerRange().offerFasta();
  }

  @Override
  boolean print(Context context, List<NamedInput> inputs, Output out) throws IOException {
    PhraseFormat chosen = format.choice(PhraseFormat.PAIRS);
    header = chosen.header(withText.isSet());
    return new Batch(context, inputs, attempt -> list(attempt, chosen, out)).runInOrder();
  }

  private void list(Attempt attempt, PhraseFormat chosen, Output out) throws IOException {
    try (Job job = Job.of(attempt.options);
        Phrases phrases = Transcoder.phrases(attempt.source(), attempt.options)) {
      out.print(header);
      header = "";
      String file = attempt.input.operand();
      attempt.detail(new PhraseLines(chosen, file, withText.isSet(), out, job).print(phrases));
    }
  }
}

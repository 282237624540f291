package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.cli.batch.Batch;
import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.options.Flag;
import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.util.List;

/** {@code lz78 extract}. */
final class ExtractCommand extends PrintingCommand {
  private static final long TO_THE_END = Long.MAX_VALUE;

  private final Flag offset =
      syntax.option("--offset", "P", "Start at byte P, counting from 0. Default: 0.");

  private final Flag length =
      syntax.option("--length", "K", "Print K bytes. Default: up to the end.");

  ExtractCommand() {
    super(
        "Print a part of the text. A grammar is not expanded for it.",
        """
        lz78 extract --offset 40G --length 1K huge.slp
        lz78 extract --length 100 notes.txt.gz
        """,
        /* streams= */ true);
    text.offerFasta();
    ignore("--engine", "--dictionary");
  }

  @Override
  boolean print(Context context, List<NamedInput> inputs, Output out) throws IOException {
    long start = offset.size(0);
    long wanted = length.size(TO_THE_END);
    return new Batch(context, inputs, attempt -> extract(attempt, start, wanted, out)).runInOrder();
  }

  private static void extract(Attempt attempt, long offset, long length, Output out)
      throws IOException {
    long count = Transcoder.extract(attempt.source(), offset, length, out, attempt.options);
    if (count < 0) {
      throw new IOException(
          "offset " + offset + " is past the end of the text; 'lz78 stats' gives its length");
    } else if (count < length && length != TO_THE_END) {
      attempt.warn("the text ends after " + count + " of the " + length + " bytes asked for");
    }
    attempt.detail(count + " bytes from offset " + offset);
  }
}

package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.cli.batch.Batch;
import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.terminal.Fields;
import dev.lz78j.io.Digest;
import java.io.IOException;
import java.util.List;

/** {@code lz78 digest}. */
final class DigestCommand extends PrintingCommand {
  DigestCommand() {
    super(
        "Print an LZJD digest of each text, as jLZJD would, for 'lz78 compare'.",
        """
        lz78 digest -r samples -o all.lzjd   one line a file
        lz78 digest corpus.zst               the line for the text inside
        """,
        /* streams= */ false);
    text.offerRange().offerFasta();
    ignore("--dictionary", "--verbose");
  }

  @Override
  boolean print(Context context, List<NamedInput> inputs, Output out) throws IOException {
    boolean isTerminal = output.isTerminal(context.streams());
    return new Batch(context, inputs, attempt -> digest(attempt, isTerminal))
        .runInParallel(attempt -> context.messages().printElsewhere(out, attempt.result()));
  }

  private static void digest(Attempt attempt, boolean isTerminal) throws IOException {
    try {
      Digest digest = Digest.of(attempt.input.operand(), attempt.source(), attempt.options);
      attempt.setResult(Fields.raw(digest.toString(), isTerminal) + "\n");
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage() + "; rename the file", e);
    }
  }
}

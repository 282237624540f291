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
    text.offerRange().offerFasta();
    ignore("--dictionary", "--verbose");
  }

  @Override
  String purpose() {
    return "Print an LZJD digest of each text, as jLZJD would, for 'lz78 compare'.";
  }

  @Override
  String examples() {
    return """
        lz78 digest -r samples -o all.lzjd   one line a file
        lz78 digest corpus.zst               the line for the text inside
        """;
  }

  @Override
  boolean streams() {
    return false;
  }

  @Override
  boolean print(Context context, List<NamedInput> inputs, Output out) throws IOException {
    boolean isTerminal = output.file() == null && context.streams().outIsTerminal();
    return new Batch(context, inputs, job -> digest(job, isTerminal))
        .runInParallel(job -> context.messages().printElsewhere(out, job.result()));
  }

  private static void digest(Attempt job, boolean isTerminal) throws IOException {
    try {
      Digest digest = Digest.of(job.input.operand(), job.source(), job.options);
      job.setResult(Fields.raw(digest.toString(), isTerminal) + "\n");
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage() + "; rename the file", e);
    }
  }
}

package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.cli.batch.Batch;
import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.batch.InputFinder;
import dev.lz78j.cli.options.Operands;
import dev.lz78j.io.Transcoder;
import java.io.IOException;

/** {@code lz78 test}. */
final class TestCommand extends Subcommand {
  final Operands operands = new Operands(syntax);

  TestCommand() {
    ignore("--engine", "--dictionary");
  }

  @Override
  String purpose() {
    return "Verify compressed files, and write nothing.";
  }

  @Override
  String examples() {
    return """
        lz78 test corpus.lz78                exit with 0 if it is intact
        lz78 test -rv backups                list each compressed file in backups
        """;
  }

  @Override
  boolean run(Context context) throws IOException {
    InputFinder finder = new InputFinder(context, true, null);
    Batch batch = new Batch(context, finder.find(operands), TestCommand::test);
    return batch.runInParallel() && finder.isComplete();
  }

  private static void test(Attempt attempt) throws IOException {
    attempt.detail(
        "OK, a text of " + Transcoder.test(attempt.source(), attempt.options) + " bytes");
  }
}

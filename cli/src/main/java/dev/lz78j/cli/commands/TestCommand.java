package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.cli.batch.Batch;
import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.batch.InputFinder;
import dev.lz78j.cli.options.Operands;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Transcoder;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/** {@code lz78 test}. */
final class TestCommand extends Subcommand {
  final Operands operands = new Operands(syntax);

  TestCommand() {
    super(
        "Verify compressed files, zips and jars, and write nothing.",
        """
        lz78 test corpus.lz78                exit with 0 if it is intact
        lz78 test -rv backups                list each compressed file in backups
        """);
    ignore("--engine", "--dictionary");
  }

  @Override
  boolean run(Context context) throws IOException {
    InputFinder finder = new InputFinder(context, true, null).withZips();
    Batch batch = new Batch(context, finder.find(operands), attempt -> test(context, attempt));
    return batch.runInParallel() && finder.isComplete();
  }

  private static void test(Context context, Attempt attempt) throws IOException {
    Source source = attempt.source();
    Options options = attempt.options;
    if (options.format().isEmpty()) {
      boolean isZip = attempt.input.looksLikeZip();
      if (attempt.input.isStandard()) {
        InputStream in = new BufferedInputStream(context.streams().in());
        isZip = Format.isZip(in);
        source = Source.of(in);
      }
      options = isZip ? options.withFormat(Format.ZIP) : options;
    }
    attempt.detail("OK, a text of " + Transcoder.test(source, options) + " bytes");
  }
}

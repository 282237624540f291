package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.batch.InputFinder;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.options.Operands;
import dev.lz78j.cli.options.OutputFlags;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A command that writes one output for all its inputs, by default to standard output. */
abstract class PrintingCommand extends Subcommand {
  final Operands operands = new Operands(syntax);
  final OutputFlags output = new OutputFlags(syntax);
  private final boolean streams;

  /** If it {@code streams}, the output comes bit by bit, and a progress bar would be in its way. */
  PrintingCommand(String purpose, String examples, boolean streams) {
    super(purpose, examples);
    this.streams = streams;
  }

  /** Does the work. Returns false if it has reported a failure. */
  abstract boolean print(Context context, List<NamedInput> inputs, Output out) throws IOException;

  @Override
  final boolean run(Context context) throws IOException {
    Path target = output.file();
    InputFinder finder = new InputFinder(context, false, null);
    List<NamedInput> inputs = finder.find(operands);

    try (Output out = output.listing(context.streams(), inputs)) {
      Context actual = target == null && streams ? context.streamingToStdout() : context;
      boolean succeeded = print(actual, inputs, out) && finder.isComplete();
      if (succeeded) {
        out.commit();
      }
      return succeeded;
    }
  }
}

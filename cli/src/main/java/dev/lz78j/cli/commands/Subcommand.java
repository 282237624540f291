package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.options.ReadFlags;
import dev.lz78j.cli.options.Syntax;
import dev.lz78j.cli.options.UsageException;
import dev.lz78j.cli.terminal.Messages;
import dev.lz78j.cli.terminal.Sizes;
import dev.lz78j.cli.terminal.StandardStreams;
import dev.lz78j.io.Options;
import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;

/** One of the commands of {@code lz78}. */
public abstract class Subcommand {
  /** The command's own flags and operands, which its help lists before the common ones. */
  final Syntax syntax = new Syntax();

  private final Syntax common = new Syntax();
  private final ReadFlags flags = new ReadFlags(common);

  /** Returns one sentence for the help. */
  abstract String purpose();

  /** Returns lines for the help. */
  abstract String examples();

  /** Describes this command to picocli. */
  public final CommandSpec spec() {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    syntax.addTo(spec);
    common.addTo(spec);
    Syntax.addHelp(spec, purpose(), examples());
    spec.usageMessage().abbreviateSynopsis(true).sortOptions(false);
    return spec;
  }

  /** Runs the command. Returns false if it has reported a failure. */
  public final boolean run(StandardStreams streams) throws IOException {
    Options options;
    try {
      options = configure(flags.toOptions());
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    Messages messages = new Messages(streams, flags.isQuiet(), flags.isVerbose());
    if (flags.memoryAskedFor() > options.memoryLimit()) {
      messages.note(
          "warning: --memory is cut to the "
              + Sizes.describe(options.memoryLimit())
              + " that the heap allows; enlarge it with JAVA_OPTS=-Xmx<size>");
    }
    try {
      return run(
          new Context(streams, messages, options, streams.errIsTerminal() && !flags.isQuiet()));
    } finally {
      messages.status("");
    }
  }

  /** Does the work. Returns false if it has reported a failure. */
  abstract boolean run(Context context) throws IOException;

  /** Adds the command's own flags to the options. */
  Options configure(Options options) {
    return options;
  }
}

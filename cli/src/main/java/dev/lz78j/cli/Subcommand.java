package dev.lz78j.cli;

import dev.lz78j.io.Options;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** One of the commands of {@code lz78}. */
@Command(
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    parameterListHeading = "%n",
    footerHeading = "%nExamples:%n")
abstract class Subcommand {
  @Mixin final ReadFlags flags = new ReadFlags();

  /** Runs the command. Returns false if it has reported a failure. */
  final boolean run(StandardStreams streams) throws IOException {
    Options options;
    try {
      options = configure(flags.toOptions());
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    Messages messages = new Messages(streams, flags.quiet, flags.verbose);
    if (flags.memory > options.memoryLimit()) {
      messages.note(
          "warning: --memory is cut to the "
              + Sizes.describe(options.memoryLimit())
              + " that the heap allows; enlarge it with JAVA_OPTS=-Xmx<size>");
    }
    try {
      return run(new Context(streams, messages, options, streams.errIsTerminal() && !flags.quiet));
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

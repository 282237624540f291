package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.files.OutputEndings;
import dev.lz78j.cli.options.ReadFlags;
import dev.lz78j.cli.options.Syntax;
import dev.lz78j.cli.options.TextFlags;
import dev.lz78j.cli.options.UsageException;
import dev.lz78j.cli.terminal.Messages;
import dev.lz78j.cli.terminal.Remedies;
import dev.lz78j.cli.terminal.Sizes;
import dev.lz78j.cli.terminal.StandardStreams;
import dev.lz78j.io.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One of the commands of {@code lz78}. */
public abstract class Subcommand {
  /** The command's own flags and operands, which its help lists before the common ones. */
  final Syntax syntax = new Syntax();

  /** Says which text of an input is meant, by the flags that the command offers. */
  final TextFlags text = new TextFlags(syntax);

  private final Syntax common = new Syntax();
  private final ReadFlags flags = new ReadFlags(common);
  private final Set<String> ignored = new HashSet<>(Set.of("--max-nesting"));
  private final String purpose;
  private final String examples;

  /** Takes one sentence and some lines for the help. */
  Subcommand(String purpose, String examples) {
    this.purpose = purpose;
    this.examples = examples;
  }

  /** Describes this command to picocli. */
  public final CommandSpec spec() {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    addSyntaxTo(spec);
    Syntax.addHelp(spec, purpose, examples);
    spec.usageMessage().abbreviateSynopsis(true).sortOptions(false);
    return spec;
  }

  final void addSyntaxTo(CommandSpec spec) {
    syntax.addTo(spec, ignored);
    common.addTo(spec, ignored);
  }

  /**
   * Names the options that do nothing for this command. They are accepted, but neither its help nor
   * its advice mentions them.
   */
  final void ignore(String... longNames) {
    ignored.addAll(List.of(longNames));
  }

  /** Names an option that the other commands ignore. */
  final void heed(String longName) {
    ignored.remove(longName);
  }

  final boolean accepts(String longName) {
    return syntax.declares(longName) || common.declares(longName);
  }

  /** Runs the command, which is called {@code name}. Returns false if it has reported a failure. */
  public final boolean run(String name, ParseResult parsed, StandardStreams streams)
      throws IOException {
    syntax.bind(parsed);
    common.bind(parsed);
    Options options;
    try {
      options = configure(flags.toOptions());
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    streams.requireOpen(syntax.operands());
    Messages messages = new Messages(streams, flags.isQuiet(), flags.isVerbose());
    if (flags.memoryAskedFor() > options.memoryLimit()) {
      messages.note(
          "warning: --memory is cut to the "
              + Sizes.describe(options.memoryLimit())
              + " that the heap allows; enlarge it with JAVA_OPTS=-Xmx<size>");
    }
    Remedies remedies = new Remedies(name, ignored, options);
    boolean showsProgress = streams.errIsTerminal() && !flags.isQuiet();
    try {
      boolean succeeded =
          run(new Context(streams, messages, remedies, options, text.view(), showsProgress));
      if (succeeded && accepts("--output") && parsed.hasMatchedOption("--output")) {
        String output = parsed.matchedOptionValue("--output", "");
        OutputEndings.doubt(Path.of(output), syntax.operands())
            .ifPresent(doubt -> messages.note(output + ": warning: " + doubt));
      }
      return succeeded;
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

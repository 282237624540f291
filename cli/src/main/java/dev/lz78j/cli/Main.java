package dev.lz78j.cli;

import dev.lz78j.cli.commands.Commands;
import dev.lz78j.cli.commands.GzipHabits;
import dev.lz78j.cli.commands.Subcommand;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.options.Syntax;
import dev.lz78j.cli.options.UsageException;
import dev.lz78j.cli.terminal.Diagnosis;
import dev.lz78j.cli.terminal.Messages;
import dev.lz78j.cli.terminal.Remedies;
import dev.lz78j.cli.terminal.StandardStreams;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point of the {@code lz78} command. */
public final class Main {

  private static final String EXAMPLES =
      """
      lz78 transcode corpus.zst          write corpus.lz78
      lz78 transcode --to Z -r logs      write a .Z beside each compressed file
      lz78 decompress -c corpus.lz78     print the text
      lz78 stats corpus.R                count the phrases of a RePair grammar
      tar -I lz78 -cf src.tar.lz78 src   work like gzip: -d expands, -t tests, -l lists
      lz78 transcode --help              list the options of a command
      """;

  private static final List<String> OWN_WORDS =
      List.of("help", "-h", "--help", "-V", "--version", "-hV", "-Vh");

  private Main() {}

  /** Runs the command on the standard streams of this process, and exits. */
  public static void main(String[] args) {
    // Picocli would load these classes only to offer converters for them.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(StandardStreams.ofProcess(), args));
  }

  /** Runs the command and returns its exit status. */
  static int run(StandardStreams streams, String... args) {
    Messages messages = new Messages(streams, false, false);
    try {
      if (isLikeGzip(args, streams)) {
        return runLikeGzip(args, streams);
      }
      CommandLine parser = parserFor(args);
      if (args.length == 0) {
        messages.print(parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
        return ExitCode.USAGE;
      }
      return execute(parser.parseArgs(args), streams);
    } catch (ParameterException e) {
      messages.error(Diagnosis.of(e));
      return ExitCode.USAGE;
    } catch (Output.ClosedPipeException e) {
      return ExitCode.OK;
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      messages.error(Diagnosis.of(null, e, Remedies.general()));
      return ExitCode.SOFTWARE;
    }
  }

  /** Returns the definition of the command and of all below it, from which its manual is made. */
  public static CommandLine definition() {
    return parserFor(new String[0]);
  }

  /** A first word that is neither a command, an option nor a file stays a mistake. */
  private static boolean isLikeGzip(String[] args, StandardStreams streams) {
    if (args.length == 0) {
      return !streams.outIsTerminal();
    } else if (Commands.NAMES.contains(args[0]) || OWN_WORDS.contains(args[0])) {
      return false;
    }
    // A file cannot be found if the JVM has altered its name, or that of the working directory.
    File file = new File(args[0]);
    return args[0].startsWith("-") || file.exists() || Diagnosis.isGarbled(file.getAbsolutePath());
  }

  private static int runLikeGzip(String[] args, StandardStreams streams) throws IOException {
    GzipHabits habits = new GzipHabits();
    CommandLine parser = configure(new CommandLine(habits.spec()));
    ParseResult parsed = parser.parseArgs(args);
    try {
      String name = habits.commandOf(parsed);
      if (parsed.isUsageHelpRequested() || parsed.isVersionHelpRequested()) {
        return run(streams, name, parsed.isUsageHelpRequested() ? "--help" : "--version");
      }
      return Commands.named(name).run(name, parsed, streams) ? ExitCode.OK : ExitCode.SOFTWARE;
    } catch (UsageException e) {
      throw new ParameterException(parser, e.getMessage(), e);
    }
  }

  private static int execute(ParseResult parsed, StandardStreams streams) throws IOException {
    List<CommandLine> commands = parsed.asCommandLineList();
    CommandLine last = commands.get(commands.size() - 1);
    StringWriter help = new StringWriter();
    last.setOut(new PrintWriter(help));
    commands.get(0).setOut(last.getOut());
    if (CommandLine.executeHelpRequest(parsed) != null) {
      try (Output output = Output.standard(streams)) {
        output.print(help.toString());
      }
      return ExitCode.OK;
    }
    if (!(last.getCommand() instanceof Subcommand command)) {
      throw new ParameterException(last, "no command was given");
    }
    try {
      boolean succeeded = command.run(last.getCommandName(), parsed.subcommand(), streams);
      return succeeded ? ExitCode.OK : ExitCode.SOFTWARE;
    } catch (UsageException e) {
      throw new ParameterException(last, e.getMessage(), e);
    }
  }

  /** Describing a command to picocli takes time, so a command that is named is described alone. */
  private static CommandLine parserFor(String[] args) {
    CommandSpec root = CommandSpec.create().name("lz78");
    Syntax.addHelp(
        root, "Turn compressed files into LZ78 or Unix .Z without expanding them.", EXAMPLES);
    root.usageMessage()
        .synopsisSubcommandLabel("[COMMAND] [OPTIONS] [FILE...]")
        .commandListHeading("%nCommands:%n");
    CommandLine parser = new CommandLine(root);
    if (args.length > 0 && Commands.NAMES.contains(args[0])) {
      parser.addSubcommand(args[0], Commands.named(args[0]).spec());
    } else {
      Commands.NAMES.forEach(name -> parser.addSubcommand(name, Commands.named(name).spec()));
      parser.addSubcommand(new HelpCommand());
    }
    return configure(parser);
  }

  /** As with getopt, the word after an option that takes a value is that value, whatever it is. */
  private static CommandLine configure(CommandLine parser) {
    return parser
        .setAllowOptionsAsOptionParameters(true)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
  }
}

package dev.lz78j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point of the {@code lz78} command. */
@Command(
    name = "lz78",
    description = "Turns compressed files into LZ78 or Unix .Z without expanding them.",
    synopsisSubcommandLabel = "COMMAND [OPTIONS] [FILE...]",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lz78 transcode corpus.zst          write corpus.lz78",
      "  lz78 transcode --to Z -r logs      write a .Z beside each compressed file",
      "  lz78 decompress -c corpus.lz78     print the text",
      "  lz78 stats corpus.R                count the phrases of a RePair grammar",
      "  lz78 transcode --help              list the options of a command",
      "",
      "Exit status: 0 on success, 1 on failure, 2 on wrong usage."
    })
public final class Main {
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
      messages.error(Diagnosis.of(e));
      return ExitCode.SOFTWARE;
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
      return command.run(streams) ? ExitCode.OK : ExitCode.SOFTWARE;
    } catch (UsageException e) {
      throw new ParameterException(last, e.getMessage(), e);
    }
  }

  /** Describing a command to picocli is slow, so a command that is named is described alone. */
  private static CommandLine parserFor(String[] args) {
    Map<String, Subcommand> commands = new LinkedHashMap<>();
    commands.put("transcode", new TranscodeCommand());
    commands.put("compress", new CompressCommand());
    commands.put("decompress", new DecompressCommand());
    commands.put("test", new TestCommand());
    commands.put("factors", new FactorsCommand());
    commands.put("stats", new StatsCommand());
    commands.put("grammar", new GrammarCommand());
    commands.put("extract", new ExtractCommand());
    CommandLine parser = new CommandLine(new Main());
    if (args.length > 0 && commands.containsKey(args[0])) {
      parser.addSubcommand(args[0], commands.get(args[0]));
    } else {
      commands.forEach(parser::addSubcommand);
      parser.addSubcommand(new HelpCommand());
    }
    return parser
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(22)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
  }

  /** The version, which the build writes into a resource. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
        return new String[] {new String(in.readAllBytes(), UTF_8).strip()};
      }
    }
  }
}

package dev.lz78j.cli.commands;

import dev.lz78j.cli.options.Syntax;
import dev.lz78j.cli.options.UsageException;
import java.io.File;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * A command line without a command, read as gzip would, which {@code tar -I} and others rely on.
 *
 * <p>It is parsed once, with the options of all four commands that it can stand for. The chosen
 * command then looks at its own, so {@code -d}, {@code -t} and {@code -l} ignore those for writing.
 */
public final class GzipHabits {
  private final Syntax syntax = new Syntax();
  private final Subcommand compress = Commands.named("compress");

  public GzipHabits() {
    syntax.flag("-d --uncompress --decompress", "Decompress.");
    syntax.flag("-t --test", "Test.");
    syntax.flag("-l --list", "List.");
    syntax.flag("-1 -2 -3 -4 -5 -6 -7 -8 -9 --fast --best -n --no-name", "Change nothing.");
  }

  /** Describes such command lines to picocli. */
  public CommandSpec spec() {
    CommandSpec spec = CommandSpec.create().name("lz78");
    syntax.addTo(spec, Set.of());
    compress.addSyntaxTo(spec);
    for (String name : List.of("decompress", "test", "list")) {
      Commands.named(name).addSyntaxTo(spec);
    }
    Syntax.addHelp(spec, "", "");
    return spec;
  }

  /** Returns the name of the command that {@code parsed} stands for. */
  public String commandOf(ParseResult parsed) {
    syntax.bind(parsed);
    for (String operand : syntax.operands()) {
      File file = new File(operand);
      boolean isInput = parsed.hasMatchedOption('r') ? file.exists() : file.isFile();
      if (Commands.NAMES.contains(operand) && !isInput) {
        throw new UsageException("the command '" + operand + "' must come first");
      }
    }
    if (parsed.hasMatchedOption('l')) {
      return "list";
    }
    for (OptionSpec option : parsed.matchedOptions()) {
      String name = option.names()[option.names().length - 1];
      boolean isHelp = option.usageHelp() || option.versionHelp();
      if (!isHelp && !syntax.declares(name) && !compress.accepts(name)) {
        throw new UsageException(name + " needs -l");
      }
    }
    if (parsed.hasMatchedOption('t')) {
      return "test";
    }
    return parsed.hasMatchedOption('d') ? "decompress" : "compress";
  }
}

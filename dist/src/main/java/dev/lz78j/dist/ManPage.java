package dev.lz78j.dist;

import dev.lz78j.cli.commands.Commands;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The man page, in roff. The options that all commands have are described once. */
final class ManPage {
  private static final String WITHOUT_A_COMMAND =
      """
      .PP
      Without a command it works like \\fBgzip\\fR(1): it compresses, and \\fB\\-d\\fR decompresses,
      \\fB\\-t\\fR tests and \\fB\\-l\\fR lists. Sources are kept unless \\fB\\-\\-rm\\fR is given.
      """;

  private static final String ENDING =
      """
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The Java to run, 17 or later. Default: the one on the path.
      .TP
      .B JAVA_OPTS
      Options for the JVM, such as \\-Xmx8g for the heap.
      .SH EXIT STATUS
      0 on success, 1 if an input failed, and 2 for wrong usage.
      .SH SEE ALSO
      \\fBcompress\\fR(1), \\fBgzip\\fR(1), \\fBxz\\fR(1)
      """;

  private final StringBuilder page = new StringBuilder();

  private ManPage() {}

  static String of(CommandLine root, LocalDate date) {
    return new ManPage().write(root.getCommandSpec(), date);
  }

  private String write(CommandSpec root, LocalDate date) {
    page.append(".TH LZ78 1 ").append(date).append(" \"").append(root.version()[0]).append("\"\n");
    page.append(".SH NAME\nlz78 \\- ");
    text(purpose(root));
    page.append(".SH SYNOPSIS\n.B lz78\n");
    text(root.usageMessage().synopsisSubcommandLabel());
    page.append(".SH DESCRIPTION\n");
    text(purpose(root));
    page.append(WITHOUT_A_COMMAND);
    examples(root);
    List<CommandSpec> commands =
        Commands.NAMES.stream().map(name -> Commands.named(name).spec().name(name)).toList();
    List<OptionSpec> common =
        commands.get(0).options().stream()
            .filter(
                option ->
                    commands.stream()
                        .allMatch(each -> each.findOption(option.longestName()) != null))
            .toList();
    page.append(".SH COMMANDS\n");
    commands.forEach(command -> command(command, common));
    page.append(".SH OPTIONS OF EVERY COMMAND\n");
    common.forEach(this::option);
    return page + ENDING;
  }

  private void command(CommandSpec command, List<OptionSpec> common) {
    page.append(".SS ").append(command.name()).append('\n');
    text(purpose(command));
    for (PositionalParamSpec operand : command.positionalParameters()) {
      item(operand.paramLabel(), operand.description());
    }
    command.options().stream()
        .filter(
            option ->
                common.stream().noneMatch(each -> each.longestName().equals(option.longestName())))
        .forEach(this::option);
    List<String> ignored =
        command.options().stream().filter(OptionSpec::hidden).map(OptionSpec::longestName).toList();
    if (!ignored.isEmpty()) {
      page.append(".PP\n");
      text("It ignores " + String.join(", ", ignored) + ".");
    }
    examples(command);
  }

  private void option(OptionSpec option) {
    String value = option.arity().max() > 0 ? " " + option.paramLabel() : "";
    item(String.join(", ", option.names()) + value, option.description());
  }

  private void item(String term, String[] description) {
    page.append(".TP\n\\fB").append(escape(term)).append("\\fR\n");
    text(String.join(" ", description));
  }

  private void examples(CommandSpec command) {
    page.append(".PP\n.nf\n");
    Stream.of(command.usageMessage().footer()).map(String::strip).forEach(this::text);
    page.append(".fi\n");
  }

  private static String purpose(CommandSpec command) {
    return command.usageMessage().description()[0];
  }

  /** A line that began with a dot or a quote would be a request. */
  private void text(String line) {
    page.append(line.startsWith(".") || line.startsWith("'") ? "\\&" : "")
        .append(escape(line))
        .append('\n');
  }

  private static String escape(String text) {
    return text.replace("\\", "\\e")
        .replace("-", "\\-")
        .replace("'", "\\(aq")
        .replace("^", "\\(ha");
  }
}

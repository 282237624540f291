package dev.lz78j.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * Flags and operands, declared for picocli. Its annotations would say the same, but reading them
 * more than doubles the time that a small job takes.
 */
public final class Syntax {
  private final Map<String, OptionSpec.Builder> options = new LinkedHashMap<>();
  private @Nullable ParseResult parsed;
  private @Nullable PositionalParamSpec operands;

  /** Gives a command {@code --help} and {@code --version}. */
  public static void addHelp(CommandSpec command, String purpose, String examples) {
    command.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    command.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    command.versionProvider(Syntax::version);
    command
        .usageMessage()
        .description(purpose, "")
        .footerHeading("%nExamples:%n")
        .footer(("  " + examples.strip().replace("\n", "\n  ")).split("\n", -1));
  }

  /**
   * Declares a flag without a value. Its {@code names} are separated by spaces, the long one last.
   */
  public Flag flag(String names, String description) {
    return add(OptionSpec.builder(names.split(" ", -1)).description(description));
  }

  /** Declares a flag whose value the help calls {@code label}. */
  public Flag option(String names, String label, String description) {
    return add(valued(names, label, description));
  }

  /** Declares a flag whose {@code values} a shell can complete. */
  public Flag choice(String names, String label, String description, List<String> values) {
    return add(valued(names, label, description).completionCandidates(values));
  }

  /** Declares the operands. Their number is a range such as {@code 0..1} or {@code 0..*}. */
  public void operands(String label, String number, String description) {
    operands =
        PositionalParamSpec.builder()
            .type(List.class)
            .auxiliaryTypes(String.class)
            .index(number.endsWith("*") ? "0..*" : "0")
            .arity(number)
            .paramLabel(label)
            .description(description)
            .build();
  }

  /** Returns the operands that were given. */
  public List<String> operands() {
    List<PositionalParamSpec> given = Objects.requireNonNull(parsed).matchedPositionals();
    return given.isEmpty() ? List.of() : given.get(0).originalStringValues();
  }

  /** Returns whether a flag with this long name is declared. */
  public boolean declares(String name) {
    return options.containsKey(name);
  }

  /**
   * Gives {@code command} what it lacks of this syntax. Its help omits the {@code hidden} flags.
   */
  public void addTo(CommandSpec command, Set<String> hidden) {
    for (Map.Entry<String, OptionSpec.Builder> option : options.entrySet()) {
      if (!command.optionsMap().containsKey(option.getKey())) {
        command.addOption(option.getValue().hidden(hidden.contains(option.getKey())).build());
      }
    }
    if (operands != null && command.positionalParameters().isEmpty()) {
      command.addPositional(operands);
    }
  }

  /** Takes the values of the flags and operands from a command line, which may have others too. */
  public void bind(ParseResult parsed) {
    this.parsed = parsed;
  }

  @Nullable Object valueOf(String name) {
    OptionSpec option = Objects.requireNonNull(parsed).matchedOption(name);
    return option == null ? null : option.getValue();
  }

  private static OptionSpec.Builder valued(String names, String label, String description) {
    return OptionSpec.builder(names.split(" ", -1))
        .type(String.class)
        .paramLabel(label)
        .description(description);
  }

  private Flag add(OptionSpec.Builder builder) {
    String name = builder.names()[builder.names().length - 1];
    options.put(name, builder);
    return new Flag(this, name);
  }

  /** The build writes the version into a resource. */
  private static String[] version() throws IOException {
    try (InputStream in = Syntax.class.getResourceAsStream("/dev/lz78j/cli/version.txt")) {
      return new String[] {new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip()};
    }
  }
}

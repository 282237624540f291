package dev.lz78j.cli.commands;

import java.util.List;

/** The list of commands. */
public final class Commands {
  /** The names, in the order of the help. */
  public static final List<String> NAMES =
      List.of(
          "transcode",
          "compress",
          "decompress",
          "test",
          "list",
          "factors",
          "stats",
          "profile",
          "grammar",
          "extract",
          "digest",
          "compare",
          "ncd",
          "repack");

  private Commands() {}

  /** Returns a new instance of the command that has one of the {@link #NAMES}. */
  public static Subcommand named(String name) {
    return switch (name) {
      case "transcode" -> new TranscodeCommand();
      case "compress" -> new CompressCommand();
      case "decompress" -> new DecompressCommand();
      case "test" -> new TestCommand();
      case "list" -> new ListCommand();
      case "factors" -> new FactorsCommand();
      case "stats" -> new StatsCommand();
      case "profile" -> new ProfileCommand();
      case "grammar" -> new GrammarCommand();
      case "extract" -> new ExtractCommand();
      case "digest" -> new DigestCommand();
      case "compare" -> new CompareCommand();
      case "ncd" -> new NcdCommand();
      case "repack" -> new RepackCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}

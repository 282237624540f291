package dev.lz78j.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files and directories that a command is given. */
final class Operands {
  @Parameters(paramLabel = "FILE", description = "The inputs. None, or -, is standard input.")
  List<String> names = new ArrayList<>();

  @Option(
      names = {"-r", "--recursive"},
      order = 14,
      description = "Take the files in directories. Links in them are not followed.")
  boolean recursive;
}

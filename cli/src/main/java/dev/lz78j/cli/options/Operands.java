package dev.lz78j.cli.options;

import java.util.List;

/** The files and directories that a command is given. */
public final class Operands {
  private final Syntax syntax;
  private final Flag recursive;

  public Operands(Syntax syntax) {
    this.syntax = syntax;
    syntax.operands("FILE", "0..*", "The inputs. None, or -, is standard input.");
    recursive =
        syntax.flag(
            "-r --recursive", "Take the files in directories. Links in them are not followed.");
  }

  public List<String> names() {
    return syntax.operands();
  }

  public boolean includeStdin() {
    return names().isEmpty() || names().contains("-");
  }

  public boolean isRecursive() {
    return recursive.isSet();
  }
}

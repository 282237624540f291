package dev.lz78j.cli.options;

import dev.lz78j.io.Source;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The flags that say which text of an input is meant. A command offers those that suit it. */
public final class TextFlags {
  private final Syntax syntax;
  private @Nullable Flag offset;
  private @Nullable Flag length;
  private @Nullable Flag fasta;

  public TextFlags(Syntax syntax) {
    this.syntax = syntax;
  }

  /** Declares {@code --offset} and {@code --length}. */
  public TextFlags offerRange() {
    offset =
        syntax.option("--offset", "P", "Start at byte P of the text, counting from 0. Default: 0.");
    length = syntax.option("--length", "K", "Take K bytes of the text. Default: up to the end.");
    return this;
  }

  /** Declares {@code --fasta}. */
  public TextFlags offerFasta() {
    fasta =
        syntax.flag(
            "--fasta", "Take only the sequences of FASTA: each record's letters and a line feed.");
    return this;
  }

  public boolean hasRange() {
    return isSet(offset) || isSet(length);
  }

  public boolean isFasta() {
    return isSet(fasta);
  }

  /** Returns what the flags make of a source. A range counts in the sequences. */
  public UnaryOperator<Source> view() {
    long start = offset == null ? 0 : offset.size(0);
    long wanted = length == null ? Long.MAX_VALUE : length.size(Long.MAX_VALUE);
    return source -> {
      Source text = isFasta() ? source.fasta() : source;
      return hasRange() ? text.slice(start, wanted) : text;
    };
  }

  private static boolean isSet(@Nullable Flag flag) {
    return flag != null && flag.isSet();
  }
}

package dev.lz78j.cli.options;

import dev.lz78j.io.Options;
import dev.lz78j.io.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flags that choose the format of the output. */
public final class TargetFlags {
  private final Flag to;
  private final Flag bits;
  private @Nullable Flag memberSize;

  /** Declares the flags of a command that writes. */
  public TargetFlags(Syntax syntax) {
    this(syntax, "Write");
    memberSize =
        syntax.option(
            "--member-size",
            "SIZE",
            "Compress each SIZE bytes alone, such as 4M, for threads, seeking and splitting.");
  }

  private TargetFlags(Syntax syntax, String verb) {
    to = syntax.choice("--to", "FORMAT", verb + " lz78 (default) or Z.", List.of("lz78", "Z"));
    bits =
        syntax.option(
            "-b --bits", "BITS", "The widest code of .Z output, from 10 to 16 (default).");
  }

  /** Declares the flags of a command that measures an output of one member. */
  public static TargetFlags toMeasure(Syntax syntax) {
    return new TargetFlags(syntax, "Measure");
  }

  public Target target() {
    return to.choice(Target.LZ78);
  }

  public Options applyTo(Options options) {
    if (bits.isSet() && target() != Target.Z) {
      throw new UsageException("-b sets the code width of .Z output, and needs --to Z");
    }
    Options chosen = options.withTarget(target()).withCodeWidth(bits.count(options.codeWidth()));
    return memberSize == null
        ? chosen
        : chosen.withMemberSize(memberSize.size(options.memberSize()));
  }
}

package dev.lz78j.cli.options;

import dev.lz78j.io.Options;
import dev.lz78j.io.Target;
import java.util.List;

/** The flags that choose the format of the output. */
public final class TargetFlags {
  private final Flag to;
  private final Flag bits;
  private final Flag memberSize;

  public TargetFlags(Syntax syntax) {
    to = syntax.choice("--to", "FORMAT", "Write lz78 (default) or Z.", List.of("lz78", "Z"));
    bits =
        syntax.option(
            "-b --bits", "BITS", "The widest code of .Z output, from 10 to 16 (default).");
    memberSize =
        syntax.option(
            "--member-size",
            "SIZE",
            "Compress each SIZE bytes alone, such as 4M, for threads, seeking and splitting.");
  }

  public Target target() {
    return to.choice(Target.LZ78);
  }

  public Options applyTo(Options options) {
    if (bits.isSet() && target() != Target.Z) {
      throw new UsageException("-b sets the code width of .Z output, and needs --to Z");
    }
    return options
        .withTarget(target())
        .withCodeWidth(bits.count(options.codeWidth()))
        .withMemberSize(memberSize.size(options.memberSize()));
  }
}

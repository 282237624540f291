package dev.lz78j.cli;

import dev.lz78j.io.Options;
import dev.lz78j.io.Target;
import picocli.CommandLine.Option;

/** The flags that choose the format of the output. */
final class TargetFlags {
  @Option(
      names = "--to",
      order = 1,
      paramLabel = "FORMAT",
      description = "Write lz78 (default) or Z.")
  Target target = Target.LZ78;

  @Option(
      names = {"-b", "--bits"},
      order = 2,
      paramLabel = "BITS",
      description = "The widest code of .Z output, from 10 to 16 (default).")
  int bits = Options.defaults().codeWidth();

  Options applyTo(Options options) {
    return options.withTarget(target).withCodeWidth(bits);
  }
}

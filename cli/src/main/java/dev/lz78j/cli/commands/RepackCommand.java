package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Batch;
import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.files.FileNames;
import dev.lz78j.cli.files.InputGuard;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.options.OutputFlags;
import dev.lz78j.cli.options.TargetFlags;
import dev.lz78j.cli.options.UsageException;
import dev.lz78j.io.Options;
import dev.lz78j.io.Repacker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** {@code lz78 repack}. */
final class RepackCommand extends Subcommand {
  final TargetFlags target = new TargetFlags(syntax);
  final OutputFlags output = new OutputFlags(syntax);

  RepackCommand() {
    super(
        "Turn a zip or tar into a tar or zip of .lz78 or .Z files.",
        """
        lz78 repack site.zip -o site.tar           a tar of .lz78 files
        lz78 repack --to Z src.tgz -o src.zip      a zip of .Z files
        lz78 repack -c site.zip | tar t            standard output gets a tar
        """);
    heed("--max-nesting");
    syntax.operands(
        "ARCHIVE", "0..1", "A zip, or a tar that may be compressed. Default: standard input.");
  }

  @Override
  Options configure(Options options) {
    return target.applyTo(options);
  }

  @Override
  boolean run(Context context) throws IOException {
    String archive = syntax.operands().isEmpty() ? "-" : syntax.operands().get(0);
    boolean isPiped = archive.equals("-");
    Path file = output.file();
    if (file == null && !isPiped && !output.asksForStdout()) {
      throw new UsageException("name the new archive with -o, or use -c");
    }
    Repacker.Archive kind = file == null ? Repacker.Archive.TAR : kindOf(file);
    NamedInput input =
        isPiped ? NamedInput.STANDARD : NamedInput.of(Path.of(archive), context.options());
    List<NamedInput> inputs = List.of(input);
    new InputGuard(context.streams(), inputs).check(file);
    Batch.Action work =
        attempt -> {
          try (Output out =
              file == null
                  ? output.binaryStdout(context.streams())
                  : Output.named(file, output.isForced(), input.isRegular())) {
            Repacker.repack(attempt.source(), out, kind, attempt.options);
            Path temporary = out.temporary();
            if (temporary != null && input.isRegular()) {
              attempt.keepMetadata(temporary);
            }
            out.commit();
            attempt.detail("repacked as a " + kind.name().toLowerCase(Locale.ROOT));
          }
        };
    return new Batch(file == null ? context.streamingToStdout() : context, inputs, work)
        .runInOrder();
  }

  private static Repacker.Archive kindOf(Path file) {
    if (FileNames.stripEnding(new NamedInput(List.of(file))) != null) {
      throw new UsageException("the new archive is not compressed as a whole: end it .tar or .zip");
    }
    boolean isZip = FileNames.nameOf(file).toLowerCase(Locale.ROOT).endsWith(".zip");
    return isZip ? Repacker.Archive.ZIP : Repacker.Archive.TAR;
  }
}

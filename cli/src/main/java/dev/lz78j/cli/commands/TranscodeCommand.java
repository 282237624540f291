package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.cli.options.TargetFlags;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Target;
import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.io.OutputStream;

/** {@code lz78 transcode}. */
class TranscodeCommand extends ConvertingCommand {
  final TargetFlags target = new TargetFlags(syntax);

  TranscodeCommand() {
    this(
        "Turn compressed files into .lz78 or .Z.",
        """
        lz78 transcode corpus.R              write corpus.lz78
        lz78 transcode --to Z src.tgz        write src.tar.Z
        lz78 transcode -r --rm logs          replace each compressed file in logs
        lz78 transcode < a.zst > a.lz78      work in a pipe
        """);
    text.offerRange();
  }

  TranscodeCommand(String purpose, String examples) {
    super(purpose, examples);
  }

  @Override
  Options configure(Options options) {
    return target.applyTo(options);
  }

  @Override
  final Format format() {
    return target.target() == Target.Z ? Format.Z : Format.LZ78;
  }

  @Override
  final boolean needsCompressedInput() {
    return true;
  }

  @Override
  final void convert(Attempt attempt, OutputStream out) throws IOException {
    attempt.detail(Transcoder.transcode(attempt.source(), out, attempt.options));
  }
}

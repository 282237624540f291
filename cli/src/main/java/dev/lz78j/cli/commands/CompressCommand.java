package dev.lz78j.cli.commands;

import dev.lz78j.cli.options.UsageException;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;

/** {@code lz78 compress}: transcoding from {@link Format#PLAIN}. */
final class CompressCommand extends TranscodeCommand {
  CompressCommand() {
    super(
        "Compress plain bytes to .lz78 or .Z.",
        """
        lz78 compress notes.txt              write notes.txt.lz78
        lz78 compress --to Z -b 12 a.txt     write a.txt.Z with 12-bit codes
        tar c src | lz78 compress > s.lz78   work in a pipe
        """);
    ignore("--from", "--no-verify", "--strict", "--max-rules");
  }

  @Override
  Options configure(Options options) {
    if (options.format().orElse(Format.PLAIN) != Format.PLAIN) {
      throw new UsageException("compress reads plain bytes; use 'lz78 transcode' with --from");
    }
    return super.configure(options).withFormat(Format.PLAIN);
  }
}

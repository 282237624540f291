package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.cli.files.FileNames;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** {@code lz78 decompress}. */
final class DecompressCommand extends ConvertingCommand {
  private static final int BUFFER_SIZE = 1 << 17;

  DecompressCommand() {
    super(
        "Expand compressed files of any known format.",
        """
        lz78 decompress notes.txt.lz78       write notes.txt
        lz78 decompress -c corpus.R | less   read the text of a grammar
        lz78 decompress -cf log log.1.gz     print both, as zcat -f does
        """);
    ignore("--engine", "--dictionary");
  }

  @Override
  Format format() {
    return Format.PLAIN;
  }

  @Override
  boolean needsCompressedInput() {
    return !(output.isForced() && output.asksForStdout());
  }

  @Override
  String outputName(NamedInput input, Options options) throws IOException {
    String name = FileNames.stripEnding(input);
    if (name == null) {
      throw new IOException("the name has no known ending to remove; use -S SUFFIX, -o FILE or -c");
    }
    return name;
  }

  @Override
  void convert(Attempt attempt, OutputStream out) throws IOException {
    boolean isPiped = attempt.input.isStandard() && output.file() == null;
    if (output.isForced() && (output.asksForStdout() || isPiped)) {
      // Like zcat -f, extracting copies an input that is in no known format.
      long length = Transcoder.extract(attempt.source(), 0, Long.MAX_VALUE, out, attempt.options);
      attempt.detail("a text of " + length + " bytes");
    } else {
      expand(attempt, out);
    }
  }

  private static void expand(Attempt attempt, OutputStream out) throws IOException {
    try (InputStream text = Transcoder.openText(attempt.source(), attempt.options)) {
      byte[] buffer = new byte[BUFFER_SIZE];
      long length = 0;
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        out.write(buffer, 0, count);
        length += count;
        attempt.options.progressListener().update(length, Double.NaN);
      }
      attempt.detail("a text of " + length + " bytes");
    }
  }
}

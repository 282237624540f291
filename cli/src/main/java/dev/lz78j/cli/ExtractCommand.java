package dev.lz78j.cli;

import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lz78 extract}. */
@Command(
    description = "Print a part of the text. A grammar is not expanded for it.",
    footer = {
      "  lz78 extract --offset 40G --length 1K huge.slp",
      "  lz78 extract --length 100 notes.txt.gz"
    })
final class ExtractCommand extends PrintingCommand {
  private static final long TO_THE_END = Long.MAX_VALUE;

  @Option(
      names = "--offset",
      order = 1,
      paramLabel = "P",
      converter = Sizes.class,
      description = "Start at byte P, counting from 0. Default: 0.")
  long offset;

  @Option(
      names = "--length",
      order = 2,
      paramLabel = "K",
      converter = Sizes.class,
      description = "Print K bytes. Default: up to the end.")
  long length = TO_THE_END;

  @Override
  boolean streams() {
    return true;
  }

  @Override
  boolean print(Context context, List<Input> inputs, Output out) throws IOException {
    return new Batch(context, inputs, job -> extract(job, out)).runInOrder();
  }

  private void extract(Job job, Output out) throws IOException {
    long count = Transcoder.extract(job.source(), offset, length, out, job.options);
    if (count < 0) {
      throw new IOException(
          "offset " + offset + " is past the end of the text; 'lz78 stats' gives its length");
    } else if (count < length && length != TO_THE_END) {
      job.warn("the text ends after " + count + " of the " + length + " bytes asked for");
    }
    job.detail(count + " bytes from offset " + offset);
  }
}

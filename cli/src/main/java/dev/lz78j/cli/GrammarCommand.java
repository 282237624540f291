package dev.lz78j.cli;

import dev.lz78j.codec.Slp;
import dev.lz78j.io.Format;
import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.io.OutputStream;
import picocli.CommandLine.Command;

/** {@code lz78 grammar}. */
@Command(
    description = "Turn any file, plain or compressed, into a .slp grammar.",
    footer = {
      "  lz78 grammar genomes.fa              write genomes.fa.slp",
      "  lz78 grammar corpus.zst              write corpus.slp"
    })
final class GrammarCommand extends ConvertingCommand {
  @Override
  Format format() {
    return Format.SLP;
  }

  @Override
  boolean needsCompressedInput() {
    return false;
  }

  @Override
  void convert(Job job, OutputStream out) throws IOException {
    Slp grammar = Transcoder.readGrammar(job.source(), job.options);
    Transcoder.writeGrammar(grammar, out);
    job.detail(grammar.ruleCount() + " rules for a text of " + grammar.length() + " bytes");
  }
}

package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.codec.Slp;
import dev.lz78j.io.Format;
import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.io.OutputStream;

/** {@code lz78 grammar}. */
final class GrammarCommand extends ConvertingCommand {
  GrammarCommand() {
    super(
        "Turn any file, plain or compressed, into a .slp grammar.",
        """
        lz78 grammar genomes.fa              write genomes.fa.slp
        lz78 grammar corpus.zst              write corpus.slp
        """);
    text.offerRange();
    ignore("--dictionary");
  }

  @Override
  Format format() {
    return Format.SLP;
  }

  @Override
  boolean needsCompressedInput() {
    return false;
  }

  @Override
  void convert(Attempt attempt, OutputStream out) throws IOException {
    Slp grammar = Transcoder.readGrammar(attempt.source(), attempt.options);
    Transcoder.writeGrammar(grammar, out);
    attempt.detail(grammar.ruleCount() + " rules for a text of " + grammar.length() + " bytes");
  }
}

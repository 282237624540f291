package dev.lz78j.io.format.grammar;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import java.io.IOException;

/** Our text format for grammars, which {@code docs/grammar-format.md} describes. */
public final class TextGrammarFormat implements FormatReader {
  @Override
  public Content open(Input in) throws IOException {
    return new Content.Grammar(new GrammarParser(in).parse());
  }
}

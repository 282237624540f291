package dev.lz78j.io.pipeline;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.grammar.Rytter;
import dev.lz78j.codec.grammar.StreamParser;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.SlpText;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import java.io.IOException;

/**
 * Makes a grammar of any source. LZ78 phrases are one already. An LZ77 parse becomes one by
 * Rytter's method, without expansion, where that is faster than the grammar compressor, which takes
 * the rest.
 */
public final class GrammarReading {
  private GrammarReading() {}

  /** Returns a grammar for the text of a source. Input in no known format is plain bytes. */
  public static Slp read(Origin origin, Options options) throws IOException {
    try (OpenSource source = OpenSource.of(origin, options, OpenSource.Unknown.PLAIN)) {
      return read(source);
    }
  }

  /** Returns a grammar for the text of a source that is open. */
  public static Slp read(OpenSource source) throws IOException {
    Input in = source.in;
    Content content = source.content;
    if (content instanceof Content.Grammar grammar) {
      return grammar.slp();
    }
    if (in.options().engine() == Engine.SCAN) {
      return compress(source.text(), in);
    }
    if (content instanceof Content.Pairs phrases) {
      return phrases.grammar();
    }
    if (content instanceof Content.WholeParse whole && suitsRytter(whole.parse(), in)) {
      return Rytter.grammarOf(whole.parse(), in.options().maxRules(), in.memory());
    }
    if (content instanceof Content.Tokens tokens) {
      Recording recording = new Recording(tokens.reader(), in, source::readAhead);
      Parse parse = new Parse(in.memory());
      if (!record(recording, parse, in) || !suitsRytter(parse, in)) {
        return compress(recording.expand(parse), in);
      }
      Slp grammar = Rytter.grammarOf(parse, in.options().maxRules(), in.memory());
      recording.verify(new SlpText(grammar));
      return grammar;
    }
    return compress(source.text(), in);
  }

  /** Returns whether all tokens were recorded. */
  private static boolean record(Recording recording, Parse parse, Input in) throws IOException {
    if (in.options().engine() != Engine.INDEX) {
      return Factorization.record(recording, parse, in.memory());
    }
    while (recording.record(parse)) {
      Interrupts.check();
    }
    return true;
  }

  private static boolean suitsRytter(Parse parse, Input in) {
    return in.options().engine() == Engine.INDEX || Rytter.pays(parse, in.memory());
  }

  private static Slp compress(TextSource text, Input in) throws IOException {
    StreamParser compressor =
        new StreamParser(in.memory().account("the grammar"), in.options().maxRules());
    byte[] buffer = new byte[1 << 16];
    long length = 0;
    for (int count; (count = text.read(buffer, 0, buffer.length)) >= 0; ) {
      compressor.write(buffer, 0, count);
      length += count;
      in.job().update(length, in.fractionRead());
    }
    return compressor.finish();
  }
}

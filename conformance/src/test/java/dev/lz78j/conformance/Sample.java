package dev.lz78j.conformance;

import dev.lz78j.codec.Slp;
import dev.lz78j.conformance.oracle.NaiveExpander;
import dev.lz78j.conformance.oracle.NaiveExpander.Rule;
import dev.lz78j.conformance.oracle.NaiveExpander.Token;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Supplier;

/** An input for the product, and its text as something other than the product sees it. */
@SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
record Sample(String name, Supplier<Source> source, Options options, byte[] text) {
  /** The last rule is the start. */
  static Sample ofGrammar(String name, List<Rule> rules) {
    Slp grammar = slp(rules);
    byte[] text = NaiveExpander.expand(rules, 255 + rules.size());
    return new Sample(name, () -> Source.of(grammar), Options.defaults(), text);
  }

  static Sample ofParse(String name, List<Token> tokens) {
    return ofBytes(name, Format.LZ77_64, rawLz77(tokens), NaiveExpander.expand(tokens));
  }

  static Sample ofText(String name, byte[] text) {
    return ofBytes(name, Format.PLAIN, text, text);
  }

  static Sample ofBytes(String name, Format format, byte[] bytes, byte[] text) {
    Options options = Options.defaults().withFormat(format);
    return new Sample(name, () -> Source.of(new ByteArrayInputStream(bytes)), options, text);
  }

  static Slp slp(List<Rule> rules) {
    Slp.Builder builder = Slp.builder();
    rules.forEach(rule -> builder.pair(rule.left(), rule.right()));
    return builder.build(255 + rules.size());
  }

  static byte[] rawLz77(List<Token> tokens) {
    ByteBuffer bytes = ByteBuffer.allocate(16 * tokens.size()).order(ByteOrder.LITTLE_ENDIAN);
    tokens.forEach(token -> bytes.putLong(token.source()).putLong(token.length()));
    return bytes.array();
  }

  Source open() {
    return source.get();
  }

  @Override
  public String toString() {
    return name;
  }
}

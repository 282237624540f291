package dev.lz78j.conformance.fuzz;

import static dev.lz78j.codec.Slp.FIRST_RULE;
import static dev.lz78j.conformance.fuzz.Compressors.join;
import static dev.lz78j.conformance.fuzz.Compressors.number;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.codec.Slp;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Transcoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Seeds in the formats of grammars and of raw parses. */
final class GrammarWriters {
  private static final int SLG_WIDTH = 5;

  private GrammarWriters() {}

  static List<byte[]> slp(byte[] text) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Transcoder.writeGrammar(grammarOf(text), file);
    byte[] member = file.toByteArray();
    return text.length > 1000 ? List.of(member) : List.of(member, join(member, member));
  }

  /** Both files as one, the way {@link FuzzTarget#REPAIR} splits them: with a map and without. */
  static List<byte[]> rePair(byte[] text) throws IOException {
    Slp grammar = grammarOf(text);
    byte[] map = alphabet(text);
    return List.of(
        rePair(grammar, map, map.length, symbol -> denseSymbol(symbol, map)),
        rePair(grammar, new byte[0], FIRST_RULE, symbol -> symbol));
  }

  static List<byte[]> slg(byte[] text) throws IOException {
    Slp grammar = grammarOf(text);
    byte[] alphabet = alphabet(text);
    IntUnaryOperator id = symbol -> 1 + denseSymbol(symbol, alphabet);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(number(start(grammar).count(), SLG_WIDTH));
    file.write(numbers(start(grammar).map(id), SLG_WIDTH));
    for (byte terminal : alphabet) {
      file.write(numbers(IntStream.of(0, terminal & 0xff), SLG_WIDTH));
    }
    file.write(numbers(bodies(grammar).map(id), SLG_WIDTH));
    return List.of(file.toByteArray());
  }

  static List<byte[]> sequitur(byte[] text) throws IOException {
    Slp grammar = grammarOf(text);
    StringBuilder file = new StringBuilder("0 -> ");
    start(grammar).forEach(root -> file.append(sequiturToken(root)));
    for (int rule : rules(grammar).toArray()) {
      file.append("\n" + rule + " -> ");
      file.append(sequiturToken(grammar.left(rule)) + sequiturToken(grammar.right(rule)));
    }
    return List.of(file.append('\n').toString().getBytes(ISO_8859_1));
  }

  static List<byte[]> typed(byte[] text) throws IOException {
    Slp grammar = grammarOf(text);
    StringBuilder rules = new StringBuilder("# A comment\n");
    for (int rule : rules(grammar).toArray()) {
      rules.append(typedToken(rule) + "-> ");
      rules.append(typedToken(grammar.left(rule)) + typedToken(grammar.right(rule)) + "\n");
    }
    start(grammar).forEach(root -> rules.append("T → " + typedToken(root) + "\r\n"));
    String file = rules + "Σ → \"é\\n\\u00e9\\U0001F600\" ''" + (text.length > 0 ? " T" : "");
    return text.length > 100
        ? List.of(file.getBytes(UTF_8))
        : List.of(
            file.getBytes(UTF_8),
            ("\ufeff" + file).getBytes(UTF_16LE),
            file.getBytes(Charset.forName("UTF-32BE")));
  }

  /** A greedy parse among the first few hundred positions, in numbers of {@code width} bytes. */
  static List<byte[]> lz77(byte[] text, int width) {
    IntStream.Builder pairs = IntStream.builder();
    for (int position = 0; position < text.length; ) {
      int source = text[position] & 0xff;
      int longest = 0;
      for (int from = 0; from < Math.min(position, 500); from++) {
        int length = Arrays.mismatch(text, from, text.length, text, position, text.length);
        source = length > longest ? from : source;
        longest = Math.max(longest, length);
      }
      pairs.add(source).add(longest);
      position += Math.max(1, longest);
    }
    return List.of(numbers(pairs.build(), width));
  }

  private static byte[] rePair(Slp grammar, byte[] map, int terminals, IntUnaryOperator id) {
    byte[] rules = join(number(terminals, 4), map, numbers(bodies(grammar).map(id), 4));
    byte[] size = ByteBuffer.allocate(Short.BYTES).putChar((char) rules.length).array();
    return join(size, rules, numbers(start(grammar).map(id), 4));
  }

  private static String sequiturToken(int symbol) {
    return switch (symbol) {
      case ' ' -> "_ ";
      case '\n' -> "\\n ";
      case '\t' -> "\\t ";
      default ->
          symbol >= FIRST_RULE
              ? symbol + " "
              : ("\\()_0123456789".indexOf(symbol) < 0 ? "" : "\\") + (char) symbol + " ";
    };
  }

  private static String typedToken(int symbol) {
    if (symbol >= FIRST_RULE) {
      return "R" + symbol + " ";
    }
    return String.format(symbol >= 'a' && symbol <= 'z' ? "'%c' " : "\"\\x%02x\" ", symbol);
  }

  private static Slp grammarOf(byte[] text) throws IOException {
    Source source = Source.of(new ByteArrayInputStream(text));
    return Transcoder.readGrammar(source, Options.defaults().withFormat(Format.PLAIN));
  }

  private static IntStream start(Slp grammar) {
    return IntStream.of(grammar.root()).filter(root -> root != Slp.EMPTY);
  }

  private static IntStream rules(Slp grammar) {
    return IntStream.range(FIRST_RULE, FIRST_RULE + grammar.ruleCount());
  }

  private static IntStream bodies(Slp grammar) {
    return rules(grammar).flatMap(rule -> IntStream.of(grammar.left(rule), grammar.right(rule)));
  }

  /** Returns the bytes that occur, in the order of their signed values. */
  private static byte[] alphabet(byte[] text) {
    return numbers(IntStream.range(0, text.length).map(i -> text[i]).distinct().sorted(), 1);
  }

  /** Numbers the bytes of {@code alphabet} from 0, and the rules after them. */
  private static int denseSymbol(int symbol, byte[] alphabet) {
    return symbol < FIRST_RULE
        ? Arrays.binarySearch(alphabet, (byte) symbol)
        : symbol - FIRST_RULE + alphabet.length;
  }

  private static byte[] numbers(IntStream values, int width) {
    return join(values.mapToObj(value -> number(value, width)).toArray(byte[][]::new));
  }
}

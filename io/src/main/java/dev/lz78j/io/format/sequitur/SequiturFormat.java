package dev.lz78j.io.format.sequitur;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.rules.NamedRules;
import java.io.IOException;

/**
 * What {@code sequitur -p} prints: lines such as {@code "1 -> 2 _ a "}, of which rule 0 is the
 * start. A token is a rule's number or one byte, and a space follows each.
 *
 * <p>{@code _} is a space, {@code \n} and {@code \t} are escapes, and a backslash protects a digit
 * or one of {@code \()_}. Every other byte is raw, CR and NUL too. With {@code -d}, a byte is its
 * number in brackets. {@code -t} and {@code -r} add remarks behind a tab, and {@code -t} a last
 * line of totals.
 */
public final class SequiturFormat implements FormatReader {
  private static final int MAX_DIGITS = 18;
  private static final int[] TOTALS = " symbols, ".chars().toArray();
  private static final String PROTECTED = "\\()_0123456789";

  @Override
  public Content open(Input in) throws IOException {
    NamedRules rules = new NamedRules(in);
    for (long line = 1; !in.atEnd(); line++) {
      if (!takeLineEnd(in)) {
        readRule(in, rules, line);
      }
    }
    return new Content.Grammar(rules.resolve("0"));
  }

  private static void readRule(Input in, NamedRules rules, long line) throws IOException {
    String name = readNumber(in);
    if (!name.isEmpty() && take(in, TOTALS)) {
      skipLine(in, line);
      return;
    }
    if (name.isEmpty() || !take(in, ' ', '-', '>', ' ')) {
      throw NamedRules.corrupt(in, line, "expected a rule's number and \" -> \"");
    }
    while (!takeLineEnd(in)) {
      if (in.peek(1) < 0) {
        throw NamedRules.corrupt(in, line, "the input is truncated");
      }
      if (in.peek(0) == '\t') {
        skipLine(in, line);
        break;
      }
      if (isDigit(in.peek(0))) {
        rules.addName(readNumber(in), line);
      } else {
        rules.addByte(readTerminal(in, line));
      }
      if (!take(in, ' ')) {
        String fault = in.atEnd() ? "the input is truncated" : "expected a space after a token";
        throw NamedRules.corrupt(in, line, fault);
      }
    }
    rules.define(name, line);
  }

  private static int readTerminal(Input in, long line) throws IOException {
    int first = in.readByte();
    if (first == ' ') {
      throw NamedRules.corrupt(in, line, "expected a token between two spaces");
    }
    if (first == '[' && (isDigit(in.peek(0)) || in.peek(0) == '-')) {
      return readNumbered(in, line);
    }
    if (first != '\\') {
      return first == '_' ? ' ' : first;
    }
    int escaped = in.readByte();
    if (escaped == 'n' || escaped == 't') {
      return escaped == 'n' ? '\n' : '\t';
    }
    if (PROTECTED.indexOf(escaped) < 0) {
      throw NamedRules.corrupt(in, line, "a backslash is followed by the byte " + escaped);
    }
    return escaped;
  }

  private static int readNumbered(Input in, long line) throws IOException {
    String digits = readNumber(in);
    if (digits.isEmpty() || Long.parseLong(digits) > 0xff || !take(in, ']')) {
      throw NamedRules.corrupt(in, line, "a terminal in brackets must be a byte, from 0 to 255");
    }
    return Integer.parseInt(digits);
  }

  private static void skipLine(Input in, long line) throws IOException {
    for (; !take(in, '\n'); in.consume(1)) {
      if (in.atEnd()) {
        throw NamedRules.corrupt(in, line, "the input is truncated");
      }
    }
  }

  private static String readNumber(Input in) throws IOException {
    StringBuilder digits = new StringBuilder();
    while (digits.length() < MAX_DIGITS && isDigit(in.peek(0))) {
      digits.append((char) in.readByte());
    }
    return digits.toString();
  }

  /** A CR that is a token has a space behind it, so CR LF can only be a converted line end. */
  private static boolean takeLineEnd(Input in) throws IOException {
    return take(in, '\n') || take(in, '\r', '\n');
  }

  private static boolean take(Input in, int... expected) throws IOException {
    boolean found = in.startsWith(expected);
    if (found) {
      in.consume(expected.length);
    }
    return found;
  }

  private static boolean isDigit(int value) {
    return value >= '0' && value <= '9';
  }
}

package dev.lz78j.io.format.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.codec.Slp;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.rules.NamedRules;
import java.io.IOException;
import java.util.HexFormat;

/**
 * Parses a text grammar. Its last rule is the start.
 *
 * <pre>
 * line = [ name arrow { name | string } ] [ comment ]
 * </pre>
 */
final class GrammarParser {
  private static final int MAX_NAME_LENGTH = 255;
  private static final int CTRL_Z = 0x1a;
  private static final int ESC = 0x1b;
  private static final String CURLY_QUOTES = "‘’‚“”„«»‹›";
  private static final String ESCAPES = "abfnrtv0\\'\"";
  private static final String ESCAPED = "\007\b\f\n\r\t\013\0\\'\"";

  private final Characters text;
  private final NamedRules rules;

  GrammarParser(Input in) throws IOException {
    text = new Characters(in);
    rules = new NamedRules(in);
  }

  Slp parse() throws IOException {
    String last = "";
    do {
      skipBlanks();
      if (!text.atLineEnd()) {
        last = parseRule();
      }
    } while (text.take('\n'));
    if (last.isEmpty()) {
      throw text.corrupt("the file has no rule, such as S -> \"text\"");
    }
    return rules.resolve(last);
  }

  /** Parses up to the end of the line, and returns the name of the rule. */
  private String parseRule() throws IOException {
    String name = parseName("the name of a rule");
    skipBlanks();
    if (!text.take('→') && !(text.take('-') && text.take('>'))) {
      throw unexpected("-> after " + name);
    }
    for (skipBlanks(); !text.atLineEnd(); skipBlanks()) {
      if (text.peek() == '"' || text.peek() == '\'') {
        parseString();
      } else {
        rules.addName(parseName("a name or a quoted string"), text.line());
      }
    }
    rules.define(name, text.line());
    return name;
  }

  private String parseName(String expected) throws IOException {
    StringBuilder name = new StringBuilder();
    while (isNamePart(text.peek())) {
      if (name.length() >= MAX_NAME_LENGTH) {
        throw text.corrupt("a name is longer than " + MAX_NAME_LENGTH + " characters");
      }
      name.appendCodePoint(text.next());
    }
    if (name.isEmpty()) {
      throw unexpected(expected);
    }
    return name.toString();
  }

  private void parseString() throws IOException {
    int quote = text.next();
    boolean sawCurlyQuote = false;
    while (!text.take(quote)) {
      if (text.atLineEnd()) {
        String fix = sawCurlyQuote ? "a curly quote does not close it" : "write a line end as \\n";
        throw text.corrupt("the string has no closing " + (char) quote + "; " + fix);
      }
      sawCurlyQuote |= CURLY_QUOTES.indexOf(text.peek()) >= 0;
      if (text.take('\\')) {
        parseEscape();
      } else {
        addCharacter(text.next());
      }
    }
  }

  private void parseEscape() throws IOException {
    int simple = ESCAPES.indexOf(text.peek());
    if (simple >= 0) {
      if (text.next() == '0' && text.peek() >= '0' && text.peek() <= '7') {
        throw text.corrupt("there are no octal escapes: write a byte as \\xNN");
      }
      rules.addByte(ESCAPED.charAt(simple));
    } else if (text.take('x')) {
      rules.addByte(parseHex(2));
    } else if (text.peek() == 'u' || text.peek() == 'U') {
      int codePoint = parseHex(text.next() == 'u' ? 4 : 8);
      if (!Character.isValidCodePoint(codePoint)
          || Character.getType(codePoint) == Character.SURROGATE) {
        throw text.corrupt(
            "U+%04X is not a character: write one past U+FFFF as \\UNNNNNNNN".formatted(codePoint));
      }
      addCharacter(codePoint);
    } else {
      throw text.corrupt(
          "no escape begins with " + describe(text.peek()) + ": write a backslash as \\\\");
    }
  }

  private int parseHex(int digits) throws IOException {
    int value = 0;
    for (int i = 0; i < digits; i++) {
      if (!HexFormat.isHexDigit(text.peek())) {
        throw unexpected(digits + " hexadecimal digits in the escape");
      }
      value = value << 4 | HexFormat.fromHexDigit(text.next());
    }
    return value;
  }

  private void addCharacter(int codePoint) throws IOException {
    if (codePoint < 0x80) {
      rules.addByte(codePoint);
      return;
    }
    for (byte part : Character.toString(codePoint).getBytes(UTF_8)) {
      rules.addByte(part & 0xff);
    }
  }

  /** Skips blanks, a comment, and the Ctrl-Z with which DOS tools end a file. */
  private void skipBlanks() throws IOException {
    while (isBlank(text.peek())) {
      text.next();
    }
    if (text.take('#')) {
      while (!text.atLineEnd()) {
        text.next();
      }
    } else if (text.take(CTRL_Z)) {
      while (text.peek() != Characters.END) {
        if (!text.take('\n') && !text.take(CTRL_Z)) {
          throw text.corrupt("text follows a Ctrl-Z, which ends the file: remove the Ctrl-Z");
        }
      }
    }
  }

  private CorruptInputException unexpected(String expected) {
    if (CURLY_QUOTES.indexOf(text.peek()) >= 0) {
      return text.corrupt(
          describe(text.peek()) + " is a curly quote: put a string in straight ones, \" or '");
    }
    if (text.peek() == ESC) {
      return text.corrupt("U+001B begins a terminal's colour code: save the file as plain text");
    }
    return text.corrupt("expected " + expected + ", but found " + describe(text.peek()));
  }

  private static String describe(int character) {
    if (character == '\n' || character == Characters.END) {
      return "the end of the line";
    }
    boolean printable = character > ' ' && character < 0x7f;
    return printable ? "'" + (char) character + "'" : "U+%04X".formatted(character);
  }

  /** Besides all spaces, the invisible format characters: a byte-order mark is one. */
  private static boolean isBlank(int character) {
    int type = Character.getType(character);
    return character == '\t'
        || character == '\f'
        || type == Character.SPACE_SEPARATOR
        || type == Character.FORMAT;
  }

  private static boolean isNamePart(int character) {
    return switch (Character.getType(character)) {
      case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.OTHER_NUMBER ->
          true;
      default -> character == '_' || Character.isLetterOrDigit(character);
    };
  }
}

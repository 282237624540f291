package dev.lz78j.cli.terminal;

import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * Writes a name as a field of a row, so that it stays one field and stays text. For JSON, {@link
 * Escapes#json(String)} does that.
 */
public final class Fields {
  private static final Pattern WORD = Pattern.compile("[\\w./][\\w./-]*");
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]|[\t\r\n]");
  private static final Pattern VALUE =
      Pattern.compile("(?i)[\\d./-]+(e-?\\d+)?|0x\\p{XDigit}+|true|false|null|nan?|inf(inity)?");

  private Fields() {}

  /**
   * Returns a field of CSV, quoted as in RFC 4180 unless it is a plain word that does not look like
   * a number or a date. An apostrophe keeps a spreadsheet from running a name as a formula.
   *
   * @param isTerminal whether the row goes to a terminal, which gets no control characters
   */
  public static String csv(String name, boolean isTerminal) {
    String text = raw(FORMULA.matcher(name).lookingAt() ? "'" + name : name, isTerminal);
    boolean isBare = WORD.matcher(text).matches() && !VALUE.matcher(text).matches();
    return isBare ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  /**
   * Returns a field of TSV, which has no quotes. So beside control characters, a first character
   * that would open a quotation or a formula is escaped. The name of standard input stays.
   */
  public static String tsv(String name) {
    String text = Escapes.line(name);
    boolean isActive =
        text.length() > 1 && (text.charAt(0) == '"' || startsFormula(text.charAt(0)));
    return isActive ? "\\u" + HexFormat.of().toHexDigits(text.charAt(0)) + text.substring(1) : text;
  }

  /** Returns whether a spreadsheet would run a field that begins with {@code first}. */
  public static boolean startsFormula(char first) {
    return FORMULA.matcher(String.valueOf(first)).matches();
  }

  /** Returns a value at the right of a column, behind one space at least. */
  public static String aligned(Object value, int width) {
    String text = value.toString();
    return " ".repeat(Math.max(1, width - text.length())) + text;
  }

  /** Returns a name as it is for a program, and with visible escapes for a terminal. */
  public static String raw(String name, boolean isTerminal) {
    return isTerminal ? Escapes.line(name) : name;
  }
}

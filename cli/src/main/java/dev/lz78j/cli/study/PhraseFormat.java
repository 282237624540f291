package dev.lz78j.cli.study;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.cli.terminal.Escapes;
import dev.lz78j.cli.terminal.Fields;
import java.util.HexFormat;
import java.util.List;

/** The ways to print phrases, one a line. */
public enum PhraseFormat {
  PAIRS,
  TSV,
  JSON;

  private static final List<String> KEYS = List.of("number", "start", "length", "parent", "byte");

  /** Returns what comes before the first phrase of all. */
  public String header(boolean hasText) {
    return this == TSV ? "file\t" + String.join("\t", KEYS) + (hasText ? "\ttext\n" : "\n") : "";
  }

  /** Returns what comes before each number of a line. Pairs have only the last two. */
  byte[][] beforeNumbers(String file) {
    byte[][] parts = new byte[KEYS.size()][];
    for (int i = 0; i < parts.length; i++) {
      String key = ", \"" + KEYS.get(i) + "\": ";
      String part =
          switch (this) {
            case PAIRS -> i == parts.length - 1 ? "\t" : "";
            case TSV -> (i == 0 ? Fields.tsv(file) : "") + "\t";
            case JSON -> (i == 0 ? "{\"file\": " + Escapes.json(file) : "") + key;
          };
      parts[i] = part.getBytes(UTF_8);
    }
    return parts;
  }

  byte[] beforeText() {
    return (this == JSON ? ", \"text\": \"" : "\t").getBytes(US_ASCII);
  }

  byte[] ending(boolean hasText) {
    return (this != JSON ? "\n" : hasText ? "\"}\n" : "}\n").getBytes(US_ASCII);
  }

  /** Returns what stands for each byte of a phrase, at the start of the field or later. */
  byte[][] escapes(boolean isFirst) {
    byte[][] escapes = new byte[256][];
    for (int value = 0; value < escapes.length; value++) {
      escapes[value] = escape((char) value, isFirst).getBytes(US_ASCII);
    }
    return escapes;
  }

  private String escape(char value, boolean isFirst) {
    int named = "\\\t\n\r".indexOf(value);
    if (named >= 0) {
      return "\\" + "\\tnr".charAt(named);
    } else if (this == JSON && value == '"') {
      return "\\\"";
    }
    boolean isActive = this != JSON && (value == '"' || (isFirst && Fields.startsFormula(value)));
    return value >= ' ' && value < 127 && !isActive
        ? String.valueOf(value)
        : (this == JSON ? "\\u00" : "\\x") + HexFormat.of().toHexDigits((byte) value);
  }
}

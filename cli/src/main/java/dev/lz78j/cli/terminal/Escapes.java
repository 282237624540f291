package dev.lz78j.cli.terminal;

import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Keeps file names and other foreign text from breaking a line or steering a terminal. */
public final class Escapes {
  private Escapes() {}

  /** Returns {@code text} as one line of visible characters. */
  public static String line(String text) {
    StringBuilder line = new StringBuilder();
    for (int codePoint : text.codePoints().toArray()) {
      switch (codePoint) {
        case '\n' -> line.append("\\n");
        case '\r' -> line.append("\\r");
        case '\t' -> line.append("\\t");
        case '\\' -> line.append("\\\\");
        default -> append(line, codePoint);
      }
    }
    return line.toString();
  }

  /** Returns {@code text} as a JSON string, with its quotes. */
  public static String json(String text) {
    return '"' + line(text).replace("\"", "\\\"") + '"';
  }

  /** Returns strings and numbers as one JSON object. */
  public static String json(Map<String, ? extends @Nullable Object> fields) {
    StringJoiner object = new StringJoiner(", ", "{", "}");
    for (Map.Entry<String, ? extends @Nullable Object> field : fields.entrySet()) {
      Object value = field.getValue();
      object.add(json(field.getKey()) + ": " + (value instanceof String text ? json(text) : value));
    }
    return object.toString();
  }

  private static void append(StringBuilder line, int codePoint) {
    switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR -> {
        for (char unit : Character.toChars(codePoint)) {
          line.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
        }
      }
      default -> line.appendCodePoint(codePoint);
    }
  }
}

package dev.lz78j.conformance.oracle;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Grammars and LZ77 parses as plain lists, and their texts. */
public final class NaiveExpander {
  /** A symbol below 256 is a byte, and symbol 256 + i is rule i. */
  public record Rule(int left, int right) {}

  /**
   * The literal byte {@code source} if the length is 0, else a copy from position {@code source}.
   */
  public record Token(long source, long length) {}

  private NaiveExpander() {}

  /** Returns what {@code symbol} derives. */
  public static byte[] expand(List<Rule> rules, int symbol) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Deque<Integer> pending = new ArrayDeque<>(List.of(symbol));
    while (!pending.isEmpty()) {
      int next = pending.pop();
      if (next < 256) {
        text.write(next);
      } else {
        pending.push(rules.get(next - 256).right());
        pending.push(rules.get(next - 256).left());
      }
    }
    return text.toByteArray();
  }

  /** Returns the text of a parse. */
  public static byte[] expand(List<Token> tokens) {
    long length = tokens.stream().mapToLong(token -> Math.max(1, token.length())).sum();
    byte[] text = new byte[Math.toIntExact(length)];
    int end = 0;
    for (Token token : tokens) {
      if (token.length() == 0) {
        text[end++] = (byte) token.source();
      }
      for (int i = 0; i < token.length(); i++) {
        text[end++] = text[(int) token.source() + i];
      }
    }
    return text;
  }
}

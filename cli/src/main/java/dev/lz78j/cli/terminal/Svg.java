package dev.lz78j.cli.terminal;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/** Writes a picture on white, with text in a monospaced font. */
public final class Svg {
  private final Writer out;

  public Svg(Writer out) {
    this.out = out;
  }

  /** Returns about the width of a name in a font of size 1. */
  public static double width(String name) {
    return Escapes.line(name).codePoints().mapToDouble(each -> each < 0x1100 ? 0.61 : 1.2).sum();
  }

  /** Returns a name as the content of an element. */
  public static String text(String name) {
    return Escapes.line(name)
        .replaceAll("[\\ufffe\\uffff]", "\ufffd")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  public void begin(int width, int height, int font) throws IOException {
    print(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\"",
        width, height, width, height);
    print(" font-family=\"monospace\" font-size=\"%d\" fill=\"#222\">\n", font);
    print("<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>\n", width, height);
  }

  public void write(String markup) throws IOException {
    out.write(markup);
  }

  /** Formats numbers alike in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  public void print(String format, Object... values) throws IOException {
    out.write(String.format(Locale.ROOT, format, values));
  }

  public void end() throws IOException {
    out.write("</svg>\n");
  }
}

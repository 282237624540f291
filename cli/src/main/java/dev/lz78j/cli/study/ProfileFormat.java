package dev.lz78j.cli.study;

import dev.lz78j.cli.terminal.Escapes;
import dev.lz78j.cli.terminal.Fields;
import dev.lz78j.cli.terminal.Sizes;
import dev.lz78j.io.Study.Point;
import dev.lz78j.io.Study.WindowListener;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;

/** The ways to print the profiles of some files. */
public enum ProfileFormat {
  TABLE,
  CSV,
  JSON,
  SVG;

  /** Takes the points of each file in turn. */
  public interface Printer {
    /** Begins a file, and returns what takes its points. */
    WindowListener begin(String file);

    /** Prints what had to wait for the last file. */
    default void finish() throws IOException {}
  }

  private static final int COLUMN = 15;

  /**
   * Returns a printer that has printed nothing yet.
   *
   * @param window the size of the windows, or 0 for prefixes
   */
  public Printer printer(List<String> files, long window, Writer out, boolean isTerminal) {
    return switch (this) {
      case TABLE -> table(files, out);
      case CSV ->
          new Rows(
              "file,offset,length,phrases,entropy\n",
              file -> Fields.csv(file, isTerminal),
              p -> "," + p.offset() + "," + p.length() + "," + p.phrases() + "," + p.entropy(),
              out);
      case JSON ->
          new Rows("", file -> "{\"file\": " + Escapes.json(file), ProfileFormat::json, out);
      case SVG -> new ProfileChart(window, out);
    };
  }

  private static Printer table(List<String> files, Writer out) {
    int width = files.stream().mapToInt(file -> Escapes.line(file).length()).reduce(4, Math::max);
    Function<String, String> name =
        file -> Escapes.line(file) + " ".repeat(width - Escapes.line(file).length());
    return new Rows(
        name.apply("file") + columns("offset", "length", "phrases", "entropy") + "\n",
        name,
        p -> columns(p.offset(), p.length(), p.phrases(), Sizes.rounded(p.entropy())),
        out);
  }

  private static String columns(Object... values) {
    StringBuilder row = new StringBuilder();
    for (Object value : values) {
      row.append(Fields.aligned(value, COLUMN));
    }
    return row.toString();
  }

  private static String json(Point point) {
    return (", \"offset\": " + point.offset() + ", \"length\": " + point.length())
        + (", \"phrases\": " + point.phrases() + ", \"entropy\": " + point.entropy() + "}");
  }

  /** A line a point. The header waits for the first, so that a run that fails prints nothing. */
  private static final class Rows implements Printer {
    private final Function<String, String> name;
    private final Function<Point, String> numbers;
    private final Writer out;
    private String header;

    Rows(
        String header, Function<String, String> name, Function<Point, String> numbers, Writer out) {
      this.header = header;
      this.name = name;
      this.numbers = numbers;
      this.out = out;
    }

    @Override
    public WindowListener begin(String file) {
      String field = name.apply(file);
      return point -> {
        finish();
        out.write(field + numbers.apply(point) + "\n");
      };
    }

    @Override
    public void finish() throws IOException {
      out.write(header);
      header = "";
    }
  }
}

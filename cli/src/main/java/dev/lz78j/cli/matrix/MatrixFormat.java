package dev.lz78j.cli.matrix;

import dev.lz78j.cli.terminal.Escapes;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** The ways to print a matrix. */
public enum MatrixFormat {
  TABLE,
  JSON,
  CSV,
  PHYLIP,
  SVG;

  /** Strict PHYLIP has names of just this length, and the relaxed kind longer ones too. */
  private static final int PHYLIP_NAME = 10;

  public void write(Matrix matrix, Writer out) throws IOException {
    switch (this) {
      case TABLE -> writeTable(matrix, out);
      case JSON -> writeJson(matrix, out);
      case CSV -> writeCsv(matrix, out);
      case PHYLIP -> writePhylip(matrix, out);
      case SVG -> new HeatMap(matrix, out).draw();
    }
  }

  /** Columns are headed by number and names end the rows, so that long names shift nothing. */
  private static void writeTable(Matrix matrix, Writer out) throws IOException {
    out.write(" ".repeat(4));
    for (int column = 1; column <= matrix.size(); column++) {
      out.write(padded(Integer.toString(column), 8));
    }
    out.write('\n');
    for (int row = 0; row < matrix.size(); row++) {
      out.write(padded(Integer.toString(row + 1), 4));
      for (double distance : matrix.distances[row]) {
        out.write(padded(Matrix.decimal(distance, 4), 8));
      }
      out.write("  " + Escapes.line(matrix.names.get(row)) + "\n");
    }
  }

  private static String padded(String cell, int width) {
    return " ".repeat(Math.max(0, width - cell.length())) + cell;
  }

  private static void writeJson(Matrix matrix, Writer out) throws IOException {
    out.write(
        "{\"files\": " + matrix.names.stream().map(Escapes::json).toList() + ", \"distances\": [");
    for (int row = 0; row < matrix.size(); row++) {
      out.write((row == 0 ? "" : ", ") + Arrays.toString(matrix.distances[row]));
    }
    out.write("]}\n");
  }

  private static void writeCsv(Matrix matrix, Writer out) throws IOException {
    out.write("file");
    for (String name : matrix.names) {
      out.write("," + csvText(name));
    }
    out.write('\n');
    for (int row = 0; row < matrix.size(); row++) {
      out.write(csvText(matrix.names.get(row)));
      for (double distance : matrix.distances[row]) {
        out.write("," + BigDecimal.valueOf(distance).stripTrailingZeros().toPlainString());
      }
      out.write('\n');
    }
  }

  /**
   * Quotes as RFC 4180 does. An apostrophe keeps a spreadsheet from running a name as a formula.
   */
  private static String csvText(String name) {
    String text = name.matches("(?s)(\\s*[=+@-]|[\t\r\n]).*") ? "'" + name : name;
    return text.matches("[\\w./][\\w./-]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  private static void writePhylip(Matrix matrix, Writer out) throws IOException {
    out.write(matrix.size() + "\n");
    Set<String> taken = new HashSet<>();
    for (int row = 0; row < matrix.size(); row++) {
      // Spaces end a name, and the punctuation of a tree would break the tree.
      String plain = matrix.names.get(row).replaceAll("[^\\p{L}\\p{N}./+-]", "_");
      String name = plain;
      for (int copy = 2; !taken.add(name); copy++) {
        name = plain + "_" + copy;
      }
      out.write(name + " ".repeat(Math.max(0, PHYLIP_NAME - name.length())));
      for (int column = 0; column < matrix.size(); column++) {
        out.write(" " + Matrix.decimal(matrix.symmetric(row, column), 6));
      }
      out.write('\n');
    }
  }
}

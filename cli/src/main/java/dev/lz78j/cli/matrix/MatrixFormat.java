package dev.lz78j.cli.matrix;

import dev.lz78j.cli.terminal.Escapes;
import dev.lz78j.cli.terminal.Fields;
import dev.lz78j.io.DistanceMatrix;
import dev.lz78j.io.similarity.Dendrogram;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** The ways to print a matrix. */
public enum MatrixFormat {
  TABLE,
  JSON,
  CSV,
  PHYLIP,
  NEWICK,
  SVG;

  /** Strict PHYLIP has names of just this length, and the relaxed kind longer ones too. */
  private static final int PHYLIP_NAME = 10;

  /** Prints a matrix of the named {@code measure}. A terminal gets no control characters. */
  public void write(DistanceMatrix matrix, String measure, Writer out, boolean isTerminal)
      throws IOException {
    switch (this) {
      case TABLE -> writeTable(matrix, out);
      case JSON -> writeJson(matrix, out);
      case CSV -> writeCsv(matrix, out, isTerminal);
      case PHYLIP -> writePhylip(matrix, out);
      case NEWICK -> out.write(matrix.newick() + "\n");
      case SVG -> new HeatMap(matrix, measure, out).draw();
    }
  }

  /** Returns a number that is not negative with so many decimals, in any locale. */
  static String decimal(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  private static double[] row(DistanceMatrix matrix, int row) {
    return IntStream.range(0, matrix.names().size())
        .mapToDouble(column -> matrix.distance(row, column))
        .toArray();
  }

  /** Columns are headed by number and names end the rows, so that long names shift nothing. */
  private static void writeTable(DistanceMatrix matrix, Writer out) throws IOException {
    out.write(" ".repeat(4));
    for (int column = 1; column <= matrix.names().size(); column++) {
      out.write(padded(Integer.toString(column), 8));
    }
    out.write('\n');
    for (int row = 0; row < matrix.names().size(); row++) {
      out.write(padded(Integer.toString(row + 1), 4));
      for (double distance : row(matrix, row)) {
        out.write(padded(decimal(distance, 4), 8));
      }
      out.write("  " + Escapes.line(matrix.names().get(row)) + "\n");
    }
  }

  private static String padded(String cell, int width) {
    return " ".repeat(Math.max(0, width - cell.length())) + cell;
  }

  private static void writeJson(DistanceMatrix matrix, Writer out) throws IOException {
    out.write(
        "{\"files\": "
            + matrix.names().stream().map(Escapes::json).toList()
            + ", \"distances\": [");
    for (int row = 0; row < matrix.names().size(); row++) {
      out.write((row == 0 ? "" : ", ") + Arrays.toString(row(matrix, row)));
    }
    out.write("]}\n");
  }

  private static void writeCsv(DistanceMatrix matrix, Writer out, boolean isTerminal)
      throws IOException {
    out.write("file");
    for (String name : matrix.names()) {
      out.write("," + Fields.csv(name, isTerminal));
    }
    out.write('\n');
    for (int row = 0; row < matrix.names().size(); row++) {
      out.write(Fields.csv(matrix.names().get(row), isTerminal));
      for (double distance : row(matrix, row)) {
        out.write("," + BigDecimal.valueOf(distance).stripTrailingZeros().toPlainString());
      }
      out.write('\n');
    }
  }

  private static void writePhylip(DistanceMatrix matrix, Writer out) throws IOException {
    out.write(matrix.names().size() + "\n");
    Dendrogram.Distance distance = matrix::distance;
    Set<String> taken = new HashSet<>();
    for (int row = 0; row < matrix.names().size(); row++) {
      // Spaces end a name, and the punctuation of a tree would break the tree.
      String plain = matrix.names().get(row).replaceAll("[^\\p{L}\\p{N}./+-]", "_");
      String name = plain;
      for (int copy = 2; !taken.add(name); copy++) {
        name = plain + "_" + copy;
      }
      out.write(name + " ".repeat(Math.max(0, PHYLIP_NAME - name.length())));
      for (int column = 0; column < matrix.names().size(); column++) {
        out.write(" " + decimal(distance.mean(row, column), 6));
      }
      out.write('\n');
    }
  }
}

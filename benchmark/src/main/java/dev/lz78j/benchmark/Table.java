package dev.lz78j.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A Markdown table with the columns that its rows fill. Without rows it prints as nothing. */
final class Table {
  private final String heading;
  private final List<String> columns = new ArrayList<>();
  private final List<Map<String, String>> rows = new ArrayList<>();

  Table(String heading) {
    this.heading = heading;
  }

  /** Adds a row of cells by their columns. A new column goes after the one before it in the row. */
  void add(Map<String, String> cells) {
    int next = 0;
    for (String column : cells.keySet()) {
      if (!columns.contains(column)) {
        columns.add(next, column);
      }
      next = columns.indexOf(column) + 1;
    }
    rows.add(cells);
  }

  /** Adds a row that is given as a column, its cell, the next column, and so on. */
  void add(String... columnsAndCells) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (int i = 0; i < columnsAndCells.length; i += 2) {
      cells.put(columnsAndCells[i], columnsAndCells[i + 1]);
    }
    add(cells);
  }

  @Override
  public String toString() {
    String head = line(column -> column) + "|---".repeat(columns.size()) + "|\n";
    String body =
        rows.stream().map(row -> line(column -> row.getOrDefault(column, ""))).collect(joining());
    return rows.isEmpty() ? "" : "\n## " + heading + "\n\n" + head + body;
  }

  private String line(UnaryOperator<String> cell) {
    return columns.stream()
        .map(column -> cell.apply(column).replace("|", "\\|"))
        .collect(joining(" | ", "| ", " |\n"));
  }
}

package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table under a heading. Without rows it prints as nothing. */
final class Table {
  /** Measures something, and adds its rows. */
  interface Measurement {
    void take() throws IOException;
  }

  private final String heading;
  private final Object[] columns;
  private final StringBuilder rows = new StringBuilder();

  Table(String heading, Object... columns) {
    this.heading = heading;
    this.columns = columns;
  }

  /** Adds a row. A {@code Long} gets separators, and missing cells stay empty. */
  void add(Object... cells) {
    rows.append(line(cells));
  }

  /** Takes a measurement, or adds a row that says what this machine lacks for it. */
  void unlessUnavailable(String name, Measurement measurement) throws IOException {
    try {
      measurement.take();
    } catch (Unavailable e) {
      add(name, "skipped: " + e.getMessage());
    }
  }

  @Override
  public String toString() {
    String rule = "|---".repeat(columns.length) + "|\n";
    return rows.isEmpty() ? "" : "\n## " + heading + "\n\n" + line(columns) + rule + rows;
  }

  private String line(Object[] cells) {
    return Arrays.stream(cells)
            .map(
                cell ->
                    cell instanceof Long n ? String.format(Locale.ROOT, "%,d", n) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |"))
        + " |".repeat(columns.length - cells.length)
        + "\n";
  }
}

package dev.lz78j.benchmark;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Draws time against text length as SVG: log-log panels side by side, on one axis of time. */
final class Chart {
  record Dot(double bytes, double seconds) {}

  record Line(String label, List<Dot> points) {}

  /** The lines of every panel have the same labels in the same order. */
  record Plot(String title, List<Line> lines) {}

  private static final int LEFT = 64;
  private static final int TOP = 84;
  private static final int PANEL_WIDTH = 290;
  private static final int PANEL_HEIGHT = 280;
  private static final int GAP = 28;
  private static final int BOTTOM = 56;

  // They differ for colour-blind readers too.
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00");
  private static final List<String> UNITS = List.of("B", "kB", "MB", "GB", "TB");

  /** Maps the logarithms from {@code low} to {@code high} onto pixels. */
  private record LogScale(double low, double high, double from, double to) {
    private static final double MARGIN = 0.2;

    static LogScale over(List<Plot> panels, ToDoubleFunction<Dot> value, double from, double to) {
      DoubleSummaryStatistics logs =
          panels.stream()
              .flatMap(panel -> panel.lines.stream())
              .flatMap(line -> line.points.stream())
              .mapToDouble(point -> Math.log10(value.applyAsDouble(point)))
              .summaryStatistics();
      return new LogScale(logs.getMin() - MARGIN, logs.getMax() + MARGIN, from, to);
    }

    double pixel(double value) {
      return from + (to - from) * (Math.log10(value) - low) / (high - low);
    }

    int firstPower() {
      return (int) Math.ceil(low);
    }
  }

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String draw(List<Plot> panels) {
    Chart chart = new Chart();
    int width = LEFT + panels.size() * (PANEL_WIDTH + GAP);
    int height = TOP + PANEL_HEIGHT + BOTTOM;
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " font-family='sans-serif' font-size='11.5' fill='#222222'>",
        width, height);
    chart.add("<rect width='100%%' height='100%%' fill='white'/>");
    chart.add(
        "<text x='%d' y='24' font-size='15' font-weight='bold'>%s</text>",
        LEFT, "Time of the whole process against the length of the text");
    chart.legend(panels.get(0));
    LogScale time = LogScale.over(panels, Dot::seconds, TOP + PANEL_HEIGHT, TOP);
    for (int i = 0; i < panels.size(); i++) {
      chart.panel(panels.get(i), LEFT + i * (PANEL_WIDTH + GAP), time);
    }
    chart.text((LEFT + width - GAP) / 2.0, height - 12, "middle", "Length of the text");
    chart.add("</svg>");
    return chart.svg.toString();
  }

  private void legend(Plot panel) {
    for (int i = 0; i < panel.lines.size(); i++) {
      int x = LEFT + 135 * i;
      stroke(i, x + ",44 " + (x + 26) + ",44");
      text(x + 32, 48, "start", panel.lines.get(i).label);
    }
  }

  private void panel(Plot panel, int left, LogScale time) {
    LogScale length = LogScale.over(List.of(panel), Dot::bytes, left, left + PANEL_WIDTH);
    add("<text x='%d' y='%d' font-weight='bold'>%s</text>", left, TOP - 8, panel.title);
    for (int power = time.firstPower() - 1; power <= time.high; power++) {
      for (int digit : new int[] {1, 3}) {
        BigDecimal seconds = BigDecimal.valueOf(digit, -power);
        double y = time.pixel(seconds.doubleValue());
        if (y >= TOP && y <= TOP + PANEL_HEIGHT) {
          add("<path d='M%d %.1fh%d' stroke='#e2e2e2'/>", left, y, PANEL_WIDTH);
          if (left == LEFT) {
            text(left - 6, y + 4, "end", seconds.toPlainString() + " s");
          }
        }
      }
    }
    for (int power = length.firstPower(); power <= length.high; power++) {
      double x = length.pixel(Math.pow(10, power));
      add("<path d='M%.1f %dv%d' stroke='#e2e2e2'/>", x, TOP, PANEL_HEIGHT);
      text(
          x, TOP + PANEL_HEIGHT + 17, "middle", powerOfTen(power % 3) + " " + UNITS.get(power / 3));
    }
    add(
        "<rect x='%d' y='%d' width='%d' height='%d' fill='none' stroke='#999999'/>",
        left, TOP, PANEL_WIDTH, PANEL_HEIGHT);
    for (int i = 0; i < panel.lines.size(); i++) {
      StringBuilder points = new StringBuilder();
      for (Dot point : panel.lines.get(i).points) {
        double x = length.pixel(point.bytes);
        double y = time.pixel(point.seconds);
        points.append(String.format(Locale.ROOT, "%.1f,%.1f ", x, y));
        add("<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/>", x, y, COLOURS.get(i));
      }
      stroke(i, points.toString().strip());
    }
  }

  private void stroke(int line, String points) {
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>",
        points, COLOURS.get(line));
  }

  private void text(double x, double y, String anchor, String content) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, content);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not a dependency.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String powerOfTen(int power) {
    return BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
  }
}

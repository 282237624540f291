package dev.lz78j.cli.study;

import dev.lz78j.cli.terminal.Svg;
import dev.lz78j.io.Study.Point;
import dev.lz78j.io.Study.WindowListener;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Draws profiles as SVG, one line a file, with the names on the right. Prefixes get a panel for the
 * phrases and one for the entropy. Windows get the second only, as both would have the same shape.
 */
final class ProfileChart implements ProfileFormat.Printer {
  private static final int FONT = 12;
  private static final int LEFT = 84;
  private static final int TOP = 50;
  private static final int WIDTH = 640;
  private static final int HEIGHT = 270;
  private static final int BELOW_PANEL = 62;
  private static final int LEGEND = LEFT + WIDTH + 28;
  private static final int LEGEND_ROW = 18;
  private static final int SAMPLE = 36;

  /** With the dashes, these tell 40 lines apart. */
  private static final List<String> COLOURS =
      List.of(
          "#1f5fbf", "#e8710a", "#1e8e3e", "#d11f2f", "#8440c4", "#7a4a21", "#e052b0", "#333333",
          "#a8a000", "#12a8b8");

  private static final List<String> DASHES = List.of("none", "7 3", "2 2", "10 3 2 3");

  private final long window;
  private final Svg out;
  private final List<Curve> curves = new ArrayList<>();

  /** Draws windows of that size, or prefixes if it is 0. */
  ProfileChart(long window, Writer out) {
    this.window = window;
    this.out = new Svg(out);
  }

  @Override
  public WindowListener begin(String file) {
    Curve curve = new Curve(file);
    curves.add(curve);
    return curve::add;
  }

  @Override
  public void finish() throws IOException {
    int panels = window == 0 ? 2 : 1;
    double names = curves.stream().mapToDouble(curve -> Svg.width(curve.file)).max().orElse(0);
    out.begin(
        LEGEND + SAMPLE + (int) (names * FONT) + 28,
        TOP + Math.max(panels * (HEIGHT + BELOW_PANEL), (curves.size() + 1) * LEGEND_ROW),
        FONT);
    out.print(
        "<text x=\"%d\" y=\"30\" font-size=\"15\">LZ78 profile of %s</text>\n",
        LEFT,
        window == 0 ? "prefixes" : "windows of " + window + (window == 1 ? " byte" : " bytes"));
    double end = max(point -> (double) (point.offset() + point.length()));
    Axis entropy = Axis.linear("entropy (bits a byte)", max(Point::entropy), 0);
    if (window == 0) {
      Axis length = Axis.logarithmic("length of the prefix (bytes)", end);
      ToDoubleFunction<Point> phrases = point -> (double) point.phrases();
      new Panel(TOP, length, Axis.logarithmic("phrases", max(phrases)), phrases).draw();
      new Panel(TOP + HEIGHT + BELOW_PANEL, length, entropy, Point::entropy).draw();
    } else {
      new Panel(TOP, Axis.linear("offset in the text (bytes)", end, 1), entropy, Point::entropy)
          .draw();
    }
    drawLegend();
    out.end();
  }

  private double max(ToDoubleFunction<Point> value) {
    return curves.stream().flatMap(c -> c.points().stream()).mapToDouble(value).max().orElse(0);
  }

  private void drawLegend() throws IOException {
    out.write("<g xml:space=\"preserve\">\n");
    for (int i = 0; i < curves.size(); i++) {
      int y = TOP + 6 + i * LEGEND_ROW;
      out.print("<path d=\"M%d %dh%d\" %s/>\n", LEGEND, y, SAMPLE, stroke(i));
      out.print(
          "<text x=\"%d\" y=\"%d\">%s</text>\n",
          LEGEND + SAMPLE + 8, y + 4, Svg.text(curves.get(i).file));
    }
    out.write("</g>\n");
  }

  private static String stroke(int line) {
    return "fill=\"none\" stroke-width=\"1.6\" stroke-linejoin=\"round\" stroke=\""
        + COLOURS.get(line % COLOURS.size())
        + "\" stroke-dasharray=\""
        + DASHES.get(line / COLOURS.size() % DASHES.size())
        + "\"";
  }

  private final class Panel {
    private final int top;
    private final Axis across;
    private final Axis up;
    private final ToDoubleFunction<Point> value;

    Panel(int top, Axis across, Axis up, ToDoubleFunction<Point> value) {
      this.top = top;
      this.across = across;
      this.up = up;
      this.value = value;
    }

    void draw() throws IOException {
      int bottom = top + HEIGHT;
      for (double tick : across.ticks()) {
        out.print("<path d=\"M%.1f %dV%d\" stroke=\"#e4e4e4\"/>\n", x(tick), top, bottom);
        label(x(tick), bottom + 17, "middle", Axis.name(tick));
      }
      for (double tick : up.ticks()) {
        out.print("<path d=\"M%d %.1fh%d\" stroke=\"#e4e4e4\"/>\n", LEFT, y(tick), WIDTH);
        label(LEFT - 7, y(tick) + 4, "end", Axis.name(tick));
      }
      out.print(
          "<path d=\"M%d %dV%dh%d\" fill=\"none\" stroke=\"#444\"/>\n", LEFT, top, bottom, WIDTH);
      label(LEFT + WIDTH / 2.0, bottom + 37, "middle", across.label);
      out.print(
          "<text transform=\"translate(20 %d) rotate(-90)\" text-anchor=\"middle\">%s</text>\n",
          top + HEIGHT / 2, up.label);
      for (int line = 0; line < curves.size(); line++) {
        drawLine(line);
      }
    }

    /** A window is a level stretch. A lone prefix would be invisible, and gets a ring. */
    private void drawLine(int line) throws IOException {
      List<Point> points = curves.get(line).points();
      if (window == 0 && points.size() == 1) {
        out.print(
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\" %s/>\n",
            x((double) points.get(0).length()),
            y(value.applyAsDouble(points.get(0))),
            stroke(line));
        return;
      }
      out.write("<polyline " + stroke(line) + " points=\"");
      for (Point point : points) {
        double y = y(value.applyAsDouble(point));
        if (window != 0) {
          out.print("%.1f,%.1f ", x((double) point.offset()), y);
        }
        out.print("%.1f,%.1f ", x((double) (point.offset() + point.length())), y);
      }
      out.print("\"><title>%s</title></polyline>\n", Svg.text(curves.get(line).file));
    }

    private void label(double x, double y, String anchor, String text) throws IOException {
      out.print("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, text);
    }

    private double x(double amount) {
      return LEFT + WIDTH * across.share(amount);
    }

    private double y(double amount) {
      return top + HEIGHT * (1 - up.share(amount));
    }
  }
}

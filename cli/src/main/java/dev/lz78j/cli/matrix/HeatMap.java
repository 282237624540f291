package dev.lz78j.cli.matrix;

import dev.lz78j.cli.terminal.Svg;
import dev.lz78j.io.DistanceMatrix;
import dev.lz78j.io.similarity.Dendrogram;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Draws a matrix as SVG, in the order of its clustering: the dendrogram on the left, and the names
 * on the right and below. Darker is nearer, on a scale that spans the distances between different
 * files.
 */
final class HeatMap {
  private static final int MARGIN = 20;
  private static final int TREE_WIDTH = 140;
  private static final int TOP = 84;
  private static final int LEFT = MARGIN + TREE_WIDTH + 6;
  private static final int LEGEND_STEP = 6;

  /** With more files, the cells are too small for numbers. */
  private static final int MAX_NUMBERED = 16;

  private static final int MAX_DECIMALS = 9;
  private static final int NUMBER_FONT = 11;

  private static final int SHADES = 32;
  private static final int[][] PALETTE = {
    {8, 48, 107}, {33, 113, 181}, {107, 174, 214}, {198, 219, 239}, {247, 251, 255}
  };

  private final DistanceMatrix matrix;
  private final String measure;
  private final Svg out;
  private final Dendrogram tree;
  private final int[] order;
  private final int decimals;
  private final int cell;
  private final int font;
  private double low = Double.POSITIVE_INFINITY;
  private double high;

  HeatMap(DistanceMatrix matrix, String measure, Writer out) {
    this.matrix = matrix;
    this.measure = measure;
    this.out = new Svg(out);
    tree = new Dendrogram(matrix.names().size(), matrix::distance);
    order = tree.order();
    for (int i = 0; i < order.length; i++) {
      for (int j = 0; j < order.length; j++) {
        if (i != j || order.length == 1) {
          low = Math.min(low, matrix.distance(i, j));
          high = Math.max(high, matrix.distance(i, j));
        }
      }
    }
    low = Math.min(low, high);
    int size = order.length;
    if (size <= MAX_NUMBERED) {
      decimals =
          decimalsFor(
              IntStream.range(0, size * size)
                  .mapToDouble(i -> matrix.distance(i / size, i % size)));
      cell = Math.max(40, (int) (Svg.width(number(high)) * NUMBER_FONT) + 12);
    } else {
      // The legend tells the shades apart.
      decimals =
          decimalsFor(
              IntStream.rangeClosed(0, SHADES).mapToDouble(i -> low + (high - low) * i / SHADES));
      cell = Math.max(6, Math.min(24, 1000 / size));
    }
    font = Math.min(12, cell - 1);
  }

  /** Returns the fewest decimals, from 2, with which different values look different. */
  private static int decimalsFor(DoubleStream values) {
    double[] all = values.toArray();
    int decimals = 2;
    while (distinct(all, decimals) < distinct(all, MAX_DECIMALS)) {
      decimals++;
    }
    return decimals;
  }

  private static long distinct(double[] values, int decimals) {
    return Arrays.stream(values)
        .mapToObj(each -> MatrixFormat.decimal(each, decimals))
        .distinct()
        .count();
  }

  private String number(double distance) {
    return MatrixFormat.decimal(distance, decimals);
  }

  void draw() throws IOException {
    int side = cell * order.length;
    double widest = matrix.names().stream().mapToDouble(Svg::width).max().orElse(0);
    int names = (int) Math.ceil(widest * font) + 6;
    int width = Math.max(LEFT + side + names, LEFT + SHADES * LEGEND_STEP + 120) + MARGIN;
    int height = TOP + side + names + MARGIN;
    out.begin(width, height, font);
    drawHeading();
    drawCells();
    if (order.length <= MAX_NUMBERED) {
      drawNumbers();
    }
    drawNames(side);
    drawTree();
    out.end();
  }

  private void drawHeading() throws IOException {
    out.print(
        "<text x=\"%d\" y=\"28\" font-size=\"15\">%s of %d file%s, by average linkage</text>\n",
        MARGIN, measure, order.length, order.length == 1 ? "" : "s");
    out.write("<g font-size=\"11\" shape-rendering=\"crispEdges\">\n");
    for (int shade = 0; shade < SHADES; shade++) {
      box(LEFT + shade * LEGEND_STEP, 48, LEGEND_STEP, 14, shade);
    }
    out.print(
        "<text x=\"%d\" y=\"59\" text-anchor=\"end\">near, %s</text>\n", LEFT - 6, number(low));
    out.print(
        "<text x=\"%d\" y=\"59\">%s, far</text>\n</g>\n",
        LEFT + SHADES * LEGEND_STEP + 6, number(high));
  }

  /** Neighbours of one shade are one box, which keeps a large picture small. */
  private void drawCells() throws IOException {
    out.write("<g shape-rendering=\"crispEdges\">\n");
    for (int row = 0; row < order.length; row++) {
      for (int from = 0, to = 1; from < order.length; from = to++) {
        while (to < order.length && shade(row, to) == shade(row, from)) {
          to++;
        }
        box(LEFT + from * cell, TOP + row * cell, (to - from) * cell, cell, shade(row, from));
      }
    }
    int side = cell * order.length;
    out.print(
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#bbb\"/>\n</g>\n",
        LEFT, TOP, side, side);
  }

  private void drawNumbers() throws IOException {
    out.print("<g font-size=\"%d\" text-anchor=\"middle\">\n", NUMBER_FONT);
    for (int row = 0; row < order.length; row++) {
      for (int column = 0; column < order.length; column++) {
        out.print(
            "<text x=\"%.1f\" y=\"%.1f\" fill=\"%s\">%s</text>\n",
            LEFT + centre(column),
            TOP + centre(row) + 4,
            shade(row, column) < SHADES * 2 / 5 ? "#fff" : "#222",
            number(matrix.distance(order[row], order[column])));
      }
    }
    out.write("</g>\n");
  }

  private void drawNames(int side) throws IOException {
    out.write("<g xml:space=\"preserve\">\n");
    for (int place = 0; place < order.length; place++) {
      String name = Svg.text(matrix.names().get(order[place]));
      out.print(
          "<text x=\"%d\" y=\"%.1f\">%s</text>\n",
          LEFT + side + 6, TOP + centre(place) + font / 3.0, name);
      out.print(
          "<text transform=\"translate(%.1f %d) rotate(90)\">%s</text>\n",
          LEFT + centre(place) - font / 3.0, TOP + side + 6, name);
    }
    out.write("</g>\n");
  }

  /** Distances seldom come near 0, so the leaves stand a little below the lowest merge. */
  private void drawTree() throws IOException {
    DoubleSummaryStatistics heights =
        tree.merges.stream().mapToDouble(Dendrogram.Merge::height).summaryStatistics();
    double span = heights.getMax() - heights.getMin();
    double[] xs = new double[2 * order.length];
    double[] ys = new double[2 * order.length];
    for (int place = 0; place < order.length; place++) {
      xs[order[place]] = MARGIN + TREE_WIDTH;
      ys[order[place]] = TOP + centre(place);
    }
    out.write("<g fill=\"none\" stroke=\"#444\">\n");
    int node = order.length;
    for (Dendrogram.Merge merge : tree.merges) {
      xs[node] =
          MARGIN + (span > 0 ? 0.92 * TREE_WIDTH * (heights.getMax() - merge.height()) / span : 0);
      ys[node] = (ys[merge.left()] + ys[merge.right()]) / 2;
      out.print(
          "<path d=\"M%.1f %.1fH%.1fV%.1fH%.1f\"/>\n",
          xs[merge.left()], ys[merge.left()], xs[node++], ys[merge.right()], xs[merge.right()]);
    }
    out.write("</g>\n");
  }

  private double centre(int place) {
    return (place + 0.5) * cell;
  }

  private int shade(int row, int column) {
    double distance = matrix.distance(order[row], order[column]);
    double share =
        high > low ? (distance - low) / (high - low) : distance < high || high == 0 ? 0 : 1;
    return (int) Math.max(0, Math.min(SHADES - 1, share * SHADES));
  }

  private void box(int x, int y, int width, int height, int shade) throws IOException {
    double place = shade * (PALETTE.length - 1.0) / (SHADES - 1);
    int below = Math.min(PALETTE.length - 2, (int) place);
    int colour = 1;
    for (int channel = 0; channel < 3; channel++) {
      int from = PALETTE[below][channel];
      colour =
          colour << 8
              | (int) Math.round(from + (PALETTE[below + 1][channel] - from) * (place - below));
    }
    out.write(
        "<rect x=\""
            + x
            + "\" y=\""
            + y
            + "\" width=\""
            + width
            + "\" height=\""
            + height
            + "\" fill=\"#"
            + Integer.toHexString(colour).substring(1)
            + "\"/>\n");
  }
}

package dev.lz78j.cli.matrix;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** The distances between some files. */
public final class Matrix {
  final String measure;
  final List<String> names;
  final double[][] distances;

  /** Row i and column j have the distance of file i to file j, by the named {@code measure}. */
  public Matrix(String measure, List<String> names, double[][] distances) {
    this.measure = measure;
    this.names = names;
    this.distances = distances;
  }

  int size() {
    return names.size();
  }

  /** Returns the mean of both directions, or 0 on the diagonal, as a tree needs it. */
  double symmetric(int i, int j) {
    return i == j ? 0 : (distances[i][j] + distances[j][i]) / 2;
  }

  /** Returns a number that is not negative with so many decimals, in any locale. */
  static String decimal(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }
}

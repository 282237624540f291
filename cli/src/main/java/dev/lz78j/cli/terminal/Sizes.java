package dev.lz78j.cli.terminal;

import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people type and read them: {@code 1000}, {@code 64K}, {@code 2GiB}, {@code 2^44}. */
public final class Sizes {
  private static final String UNITS = "KMGTPE";
  private static final Pattern SIZE =
      Pattern.compile("2\\^(\\d{1,2})|(\\d+)(?:([KMGTPE])(?:I?B)?|B)?");

  private Sizes() {}

  /** Returns the value of {@code text}, or -1 if that is no number from 0 to 2^63 - 1. */
  public static long parse(String text) {
    Matcher size = SIZE.matcher(text.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      return -1;
    }
    int shift = size.group(3) == null ? 0 : 10 * (UNITS.indexOf(size.group(3)) + 1);
    BigInteger value =
        size.group(1) != null
            ? BigInteger.TWO.pow(Integer.parseInt(size.group(1)))
            : new BigInteger(size.group(2)).shiftLeft(shift);
    return value.bitLength() < Long.SIZE ? value.longValue() : -1;
  }

  /** Returns a number to five significant digits. */
  public static String rounded(double value) {
    return String.format(Locale.ROOT, value == 0 || value >= 1 ? "%.4f" : "%.5g", value);
  }

  /** Returns a size to one decimal, such as {@code 1.5 MiB}. */
  public static String describe(long bytes) {
    int unit = (63 - Long.numberOfLeadingZeros(bytes | 1)) / 10;
    if (unit == 0) {
      return bytes + " B";
    }
    long tenths = Math.round(10.0 * bytes / (1L << (10 * unit)));
    return tenths / 10 + "." + tenths % 10 + " " + UNITS.charAt(unit - 1) + "iB";
  }
}

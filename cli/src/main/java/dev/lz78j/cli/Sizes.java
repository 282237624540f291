package dev.lz78j.cli;

import dev.lz78j.io.Options;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Numbers as people type and read them: {@code 1000}, {@code 64K}, {@code 2GiB}, {@code 2^44}. */
final class Sizes implements ITypeConverter<Long> {
  private static final String UNITS = "KMGTPE";
  private static final Pattern SIZE =
      Pattern.compile("2\\^(\\d{1,2})|(\\d+)(?:([KMGTPE])(?:I?B)?|B)?");

  @Override
  public Long convert(String text) {
    return parse(text);
  }

  static long parse(String text) {
    Matcher size = SIZE.matcher(text.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw new TypeConversionException("'" + text + "' is not a number like 1000, 64M or 2^30");
    }
    int shift = size.group(3) == null ? 0 : 10 * (UNITS.indexOf(size.group(3)) + 1);
    BigInteger value =
        size.group(1) != null
            ? BigInteger.TWO.pow(Integer.parseInt(size.group(1)))
            : new BigInteger(size.group(2)).shiftLeft(shift);
    if (value.bitLength() >= Long.SIZE) {
      throw new TypeConversionException("'" + text + "' is more than 2^63 - 1");
    }
    return value.longValue();
  }

  /** Returns a size to one decimal, such as {@code 1.5 MiB}. */
  static String describe(long bytes) {
    int unit = (63 - Long.numberOfLeadingZeros(bytes | 1)) / 10;
    if (unit == 0) {
      return bytes + " B";
    }
    long tenths = Math.round(10.0 * bytes / (1L << 10 * unit));
    return tenths / 10 + "." + tenths % 10 + " " + UNITS.charAt(unit - 1) + "iB";
  }

  /** Reads a number of phrases or rules. */
  static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      long count = text.equalsIgnoreCase("unlimited") ? Options.UNLIMITED : parse(text);
      if (count > Integer.MAX_VALUE) {
        throw new TypeConversionException("'" + text + "' is more than 2^31 - 1");
      }
      return (int) count;
    }
  }
}

package dev.lz78j.io.archive.tar;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.archive.Names;
import dev.lz78j.io.format.Input;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of a pax header: lines of {@code length key=value}, whose length counts itself. */
final class PaxRecords {
  private static final int NANO_DIGITS = 9;
  private static final Pattern TIME = Pattern.compile("(-?\\d{1,16}(?:\\.\\d{0,9})?)\\d*");

  private PaxRecords() {}

  /** Returns the records in their order. A key may repeat, and a value may hold any bytes. */
  static List<Map.Entry<String, String>> parse(byte[] bytes, Input in)
      throws CorruptInputException {
    List<Map.Entry<String, String>> records = new ArrayList<>();
    for (int start = 0; start < bytes.length && bytes[start] != 0; ) {
      int at = start;
      long length = 0;
      while (at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9' && length <= bytes.length) {
        length = 10 * length + bytes[at++] - '0';
      }
      long last = start + length - 1;
      if (last <= at || last >= bytes.length || bytes[at] != ' ' || bytes[(int) last] != '\n') {
        throw in.corrupt("a pax record is not of its stated length");
      }
      String line = Names.decode(Arrays.copyOfRange(bytes, at + 1, (int) last));
      int equals = line.indexOf('=');
      if (equals <= 0 || line.lastIndexOf('\0', equals) >= 0) {
        throw in.corrupt("a pax record has no key");
      }
      records.add(Map.entry(line.substring(0, equals).stripLeading(), line.substring(equals + 1)));
      start = (int) last + 1;
    }
    return records;
  }

  static byte[] format(Map<String, String> records) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    records.forEach(
        (key, value) -> {
          byte[] line = Names.encode(" " + key + "=" + value + "\n");
          int length = line.length + digits(line.length + digits(line.length));
          out.writeBytes(Names.encode(Integer.toString(length)));
          out.writeBytes(line);
        });
    return out.toByteArray();
  }

  /** Parses a decimal number that is not negative. */
  static long parseNumber(String value, Input in) throws CorruptInputException {
    try {
      long number = Long.parseLong(value);
      if (number >= 0) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw in.corrupt("a number in a pax header is malformed");
    }
    throw in.corrupt("a number in a pax header is negative");
  }

  /** Parses seconds since the epoch, to the nanosecond. */
  static FileTime parseTime(String value, Input in) throws CorruptInputException {
    Matcher time = TIME.matcher(value);
    if (!time.matches()) {
      throw in.corrupt("a time in a pax header is malformed");
    }
    BigDecimal exact = new BigDecimal(time.group(1));
    BigDecimal seconds = exact.setScale(0, RoundingMode.FLOOR);
    long nanos = exact.subtract(seconds).movePointRight(NANO_DIGITS).longValue();
    return FileTime.from(Instant.ofEpochSecond(seconds.longValue(), nanos));
  }

  static String formatTime(FileTime time) {
    Instant instant = time.toInstant();
    return BigDecimal.valueOf(instant.getEpochSecond())
        .add(BigDecimal.valueOf(instant.getNano(), NANO_DIGITS))
        .stripTrailingZeros()
        .toPlainString();
  }

  private static int digits(int number) {
    return Integer.toString(number).length();
  }
}

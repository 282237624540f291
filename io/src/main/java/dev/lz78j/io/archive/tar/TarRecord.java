package dev.lz78j.io.archive.tar;

import dev.lz78j.io.archive.Names;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.OptionalLong;

/** One of the 512-byte records that a tar consists of, seen as a header. */
final class TarRecord {
  static final int SIZE = 512;

  /** The magic and the version of POSIX. */
  static final String USTAR = "ustar\0" + "00";

  private static final int BASE_256 = 0x80;

  private final byte[] bytes = new byte[SIZE];

  /** Consumes a record. */
  static TarRecord read(Input in) throws IOException {
    TarRecord record = new TarRecord();
    in.readFully(record.bytes, 0, SIZE);
    return record;
  }

  /** Returns the next record, with zeros for what the input lacks of it. Consumes nothing. */
  static TarRecord peek(Input in) throws IOException {
    return peek(in, 0);
  }

  /** Does the same for the record that begins so many bytes {@code ahead}. */
  static TarRecord peek(Input in, int ahead) throws IOException {
    TarRecord record = new TarRecord();
    int length = in.request(ahead + SIZE) ? SIZE : in.buffered() - ahead;
    if (length > 0) {
      System.arraycopy(in.buffer(), in.position() + ahead, record.bytes, 0, length);
    }
    return record;
  }

  /** Returns how many bytes fill the last record of {@code size} bytes. */
  static int padding(long size) {
    return (int) (-size & (SIZE - 1));
  }

  boolean isZeros() {
    return Arrays.equals(bytes, new byte[SIZE]);
  }

  /** Returns whether the checksum is right. Some old tars summed signed bytes. */
  boolean isHeader() {
    long stated = number(TarField.CHECKSUM).orElse(Long.MIN_VALUE);
    return stated == checksum(0xff) || stated == checksum(-1);
  }

  boolean isUstar() {
    return text(TarField.MAGIC).equals("ustar");
  }

  boolean isGnu() {
    return text(TarField.MAGIC).startsWith("ustar ");
  }

  char type() {
    return (char) byteAt(TarField.TYPE.offset);
  }

  int byteAt(int offset) {
    return bytes[offset] & 0xff;
  }

  String text(TarField field) {
    return Names.inField(bytes, field.offset, field.length);
  }

  OptionalLong number(TarField field) {
    return number(field.offset, field.length);
  }

  /** Returns a number in octal or in GNU's base 256, unless the field holds something else. */
  OptionalLong number(int offset, int length) {
    int end = offset + length;
    if (bytes[offset] < 0) {
      return base256(offset, end);
    }
    // A field before this one may have spilled its NUL.
    int at = bytes[offset] == 0 ? offset + 1 : offset;
    while (at < end && bytes[at] == ' ') {
      at++;
    }
    long value = 0;
    while (at < end && bytes[at] >= '0' && bytes[at] <= '7') {
      value = 8 * value + bytes[at++] - '0';
    }
    boolean isEnded = at == end || bytes[at] == 0 || bytes[at] == ' ';
    return isEnded ? OptionalLong.of(value) : OptionalLong.empty();
  }

  /** Sets a field to as much of {@code text} as it holds. */
  void set(TarField field, String text) {
    byte[] encoded = Names.encode(text);
    System.arraycopy(encoded, 0, bytes, field.offset, Math.min(encoded.length, field.length));
  }

  /** Sets a field in octal if it holds that, and otherwise in base 256. */
  void set(TarField field, long number) {
    if (field.holds(number)) {
      String digits = Long.toOctalString(number);
      set(field, "0".repeat(field.length - 1 - digits.length()) + digits);
      return;
    }
    long rest = number;
    for (int i = field.length - 1; i >= 0; i--, rest >>= 8) {
      bytes[field.offset + i] = (byte) (i == 0 ? rest | BASE_256 : rest);
    }
  }

  /** Sets the checksum, and writes the record. */
  void writeTo(OutputStream out) throws IOException {
    set(TarField.CHECKSUM, Long.toOctalString(01000000 + checksum(0xff)).substring(1) + "\0 ");
    out.write(bytes);
  }

  private OptionalLong base256(int offset, int end) {
    long value = (byte) (bytes[offset] << 1) >> 1; // The bit after the mark is the sign.
    for (int at = offset + 1; at < end; at++) {
      if (value != value << 8 >> 8) {
        return OptionalLong.empty();
      }
      value = value << 8 | byteAt(at);
    }
    return OptionalLong.of(value);
  }

  /** Sums the bytes under {@code mask}, with blanks in place of the checksum. */
  private long checksum(int mask) {
    TarField own = TarField.CHECKSUM;
    long sum = 0;
    for (int i = 0; i < SIZE; i++) {
      sum += i >= own.offset && i < own.offset + own.length ? ' ' : bytes[i] & mask;
    }
    return sum;
  }
}

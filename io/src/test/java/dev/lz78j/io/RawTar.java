package dev.lz78j.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Builds a tar byte by byte, as no library would write it. A character stands for one byte. */
final class RawTar {
  static final int SIZE = 124;
  static final int TARGET = 157;
  static final int MAGIC = 257;
  static final String GNU = "ustar  \0";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** Adds a ustar header, changed by pairs of an offset and a text. */
  RawTar header(String name, char type, long size, Object... changes) {
    byte[] record = new byte[512];
    put(record, 0, name, 100, "0000644", 108, "0000001", 116, "0000002", 136, "00000001750");
    put(record, SIZE, octal(size), 148, " ".repeat(8) + type, MAGIC, "ustar\0" + "00");
    put(record, changes);
    int sum = 0;
    for (byte value : record) {
      sum += value & 0xff;
    }
    put(record, 148, "%06o\0".formatted(sum));
    out.writeBytes(record);
    return this;
  }

  /** Adds bytes, and fills their last record. */
  RawTar data(String bytes) {
    out.writeBytes(Arrays.copyOf(bytes.getBytes(ISO_8859_1), (bytes.length() + 511) / 512 * 512));
    return this;
  }

  RawTar entry(String name, char type, String bytes, Object... changes) {
    return header(name, type, bytes.length(), changes).data(bytes);
  }

  RawTar file(String name, String bytes) {
    return entry(name, '0', bytes);
  }

  /** Adds a pax header of type x or g, with records given as {@code key=value}. */
  RawTar pax(char type, String... records) {
    StringBuilder data = new StringBuilder();
    for (String record : records) {
      int length = record.length();
      while ((length + " " + record + "\n").length() != length) {
        length++;
      }
      data.append(length).append(' ').append(record).append('\n');
    }
    return entry("pax", type, data.toString());
  }

  byte[] withoutEnd() {
    return out.toByteArray();
  }

  byte[] end() {
    return Arrays.copyOf(out.toByteArray(), out.size() + 1024);
  }

  /** Returns a field of twelve bytes. */
  static String octal(long number) {
    return "%011o\0".formatted(number);
  }

  private static void put(byte[] record, Object... changes) {
    for (int i = 0; i < changes.length; i += 2) {
      byte[] bytes = ((String) changes[i + 1]).getBytes(ISO_8859_1);
      System.arraycopy(bytes, 0, record, (Integer) changes[i], bytes.length);
    }
  }
}

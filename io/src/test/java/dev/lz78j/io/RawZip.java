package dev.lz78j.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.zip.CRC32;

/** A zip of one entry, built byte by byte as no library at hand would write it. */
final class RawZip {
  static final int DOS = 0;
  static final int UNIX = 3;

  private final byte[] name;
  private final byte[] data;
  int system = UNIX;
  int method;
  long attributes;
  long size;
  long storedSize;
  long crc;
  byte[] localExtras = {};
  byte[] centralExtras = {};

  /** The extensible data of a zip64 end record, or null for no such record. */
  byte[] extensible;

  RawZip(String name, byte[] data) {
    this.name = name.getBytes(UTF_8);
    this.data = data;
    size = data.length;
    storedSize = data.length;
    CRC32 sum = new CRC32();
    sum.update(data);
    crc = sum.getValue();
  }

  /** Returns little-endian numbers, given as pairs of a width and a value. */
  static byte[] numbers(long... pairs) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < pairs.length; i += 2) {
      for (int at = 0; at < pairs[i]; at++) {
        out.write((int) (pairs[i + 1] >> (8 * at)));
      }
    }
    return out.toByteArray();
  }

  static byte[] extra(int id, long... pairs) {
    return join(numbers(2, id, 2, numbers(pairs).length), numbers(pairs));
  }

  byte[] build() {
    int newYear2021 = 41 << 9 | 1 << 5 | 1;
    byte[] common =
        join(
            numbers(2, 20, 2, 0, 2, method, 2, 0, 2, newYear2021),
            numbers(4, crc, 4, storedSize, 4, size, 2, name.length));
    byte[] entry =
        join(
            numbers(4, 0x04034b50),
            common,
            numbers(2, localExtras.length),
            name,
            localExtras,
            data);
    byte[] directory =
        join(
            numbers(4, 0x02014b50, 1, 20, 1, system),
            common,
            numbers(2, centralExtras.length, 6, 0, 4, attributes, 4, 0),
            name,
            centralExtras);
    if (extensible == null) {
      return join(entry, directory, end(1, directory.length, entry.length));
    }
    return join(
        entry,
        directory,
        numbers(4, 0x06064b50, 8, 44 + extensible.length, 2, 45, 2, 45, 8, 0),
        numbers(8, 1, 8, 1, 8, directory.length, 8, entry.length),
        extensible,
        numbers(4, 0x07064b50, 4, 0, 8, entry.length + directory.length, 4, 1),
        end(-1, -1, -1));
  }

  private static byte[] join(byte[]... parts) {
    return Arrays.stream(parts).reduce(new byte[0], Samples::concat);
  }

  private static byte[] end(int count, int size, int offset) {
    return numbers(4, 0x06054b50, 4, 0, 2, count, 2, count, 4, size, 4, offset, 2, 0);
  }
}

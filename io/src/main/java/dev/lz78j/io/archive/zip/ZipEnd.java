package dev.lz78j.io.archive.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * What the end of a zip says about its central directory.
 *
 * @param directoryOffset as stated, so without any bytes that were put before the zip later
 * @param start where the end records begin in the file
 * @param end where the comment after them ends
 */
record ZipEnd(
    long entries, long directorySize, long directoryOffset, boolean isSplit, long start, long end) {
  private static final int SIGNATURE = 0x06054b50;
  private static final int SIZE = 22;
  private static final int MAX_COMMENT = 0xffff;
  private static final int ZIP64_SIGNATURE = 0x06064b50;

  private static final int ZIP64_SIZE = 56;
  private static final int LOCATOR_SIGNATURE = 0x07064b50;
  private static final int LOCATOR_SIZE = 20;

  /** Returns the last end record whose comment is whole, or else the last, or null. */
  static @Nullable ZipEnd find(ZipBytes file) throws IOException {
    int length = (int) Math.min(file.size(), SIZE + MAX_COMMENT);
    long base = file.size() - length;
    ByteBuffer tail = file.fields(base, length);
    ZipEnd cut = null;
    for (int at = length - SIZE; at >= 0; at--) {
      if (tail.getInt(at) == SIGNATURE) {
        ZipEnd found = parse(file, base + at);
        if (found.end <= file.size()) {
          return found;
        }
        cut = cut == null ? found : cut;
      }
    }
    return cut;
  }

  /** Returns whether this is the stated count. Writers without zip64 let it wrap round or stick. */
  boolean agreesWith(int count) {
    return entries == count || entries == (count & 0xffff) || (entries == 0xffff && count > 0xffff);
  }

  private static ZipEnd parse(ZipBytes file, long start) throws IOException {
    ByteBuffer classic = file.fields(start, SIZE);
    long end = start + SIZE + classic.getChar(20);
    long wideStart = findZip64(file, start - LOCATOR_SIZE);
    if (wideStart >= 0) {
      ByteBuffer wide = file.fields(wideStart, ZIP64_SIZE);
      return new ZipEnd(
          wide.getLong(32),
          wide.getLong(40),
          wide.getLong(48),
          wide.getInt(16) != 0,
          wideStart,
          end);
    }
    return new ZipEnd(
        classic.getChar(10),
        Integer.toUnsignedLong(classic.getInt(12)),
        Integer.toUnsignedLong(classic.getInt(16)),
        classic.getChar(4) != 0,
        start,
        end);
  }

  /**
   * Returns where the zip64 record before the {@code locator} begins, or -1. Extensible data make
   * it longer than usual. Behind a program the locator's offset may be short, so the record is also
   * known by a length that ends at the locator.
   */
  private static long findZip64(ZipBytes file, long locator) throws IOException {
    if (file.hasAt(locator - ZIP64_SIZE, ZIP64_SIGNATURE)) {
      return locator - ZIP64_SIZE;
    } else if (!file.hasAt(locator, LOCATOR_SIGNATURE)) {
      return -1;
    }
    long stated = file.fields(locator, LOCATOR_SIZE).getLong(8);
    if (stated <= locator - ZIP64_SIZE && file.hasAt(stated, ZIP64_SIGNATURE)) {
      if (stated + 12 + file.fields(stated, 12).getLong(4) == locator) {
        return stated;
      }
    }
    int length = (int) Math.min(locator, MAX_COMMENT);
    ByteBuffer before = file.fields(locator - length, length);
    for (int at = length - ZIP64_SIZE; at >= 0; at--) {
      if (before.getInt(at) == ZIP64_SIGNATURE && at + 12 + before.getLong(at + 4) == length) {
        return locator - length + at;
      }
    }
    return -1;
  }
}

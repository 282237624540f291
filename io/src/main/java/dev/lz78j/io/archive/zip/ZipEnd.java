package dev.lz78j.io.archive.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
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

  /** The zip64 end record and its locator, which stand right before the classic record. */
  private static final int ZIP64_SIZE = 56 + 20;

  /** Returns the last end record whose comment is whole, or else the last, or null. */
  static @Nullable ZipEnd find(SeekableByteChannel file) throws IOException {
    int length = (int) Math.min(file.size(), ZIP64_SIZE + SIZE + MAX_COMMENT);
    long base = file.size() - length;
    ByteBuffer tail = Slice.fields(file, base, length);
    ZipEnd cut = null;
    for (int at = length - SIZE; at >= 0; at--) {
      if (tail.getInt(at) == SIGNATURE) {
        ZipEnd found = parse(tail, at, base);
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

  private static ZipEnd parse(ByteBuffer tail, int at, long base) {
    long end = base + at + SIZE + tail.getChar(at + 20);
    int wide = at - ZIP64_SIZE;
    if (wide >= 0 && tail.getInt(wide) == ZIP64_SIGNATURE) {
      return new ZipEnd(
          tail.getLong(wide + 32),
          tail.getLong(wide + 40),
          tail.getLong(wide + 48),
          tail.getInt(wide + 16) != 0,
          base + wide,
          end);
    }
    return new ZipEnd(
        tail.getChar(at + 10),
        Integer.toUnsignedLong(tail.getInt(at + 12)),
        Integer.toUnsignedLong(tail.getInt(at + 16)),
        tail.getChar(at + 4) != 0,
        base + at,
        end);
  }
}

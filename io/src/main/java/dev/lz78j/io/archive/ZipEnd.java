package dev.lz78j.io.archive;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * What the end of a zip says about its central directory. The library stops silently at a damaged
 * record of that directory, so the count is what shows that entries are missing.
 */
record ZipEnd(long entries, long directorySize, boolean isSplit) {
  private static final int SIGNATURE = 0x06054b50;
  private static final int SIZE = 22;
  private static final int MAX_COMMENT = 0xffff;
  private static final int ZIP64_SIGNATURE = 0x06064b50;

  /** The zip64 end record and its locator, which stand right before the classic record. */
  private static final int ZIP64_SIZE = 56 + 20;

  /** Returns the last end record, or null if there is none. */
  static @Nullable ZipEnd find(SeekableByteChannel file) throws IOException {
    int length = (int) Math.min(file.size(), ZIP64_SIZE + SIZE + MAX_COMMENT);
    ByteBuffer tail = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    file.position(file.size() - length);
    while (tail.hasRemaining()) {
      if (file.read(tail) < 0) {
        throw new EOFException("the file shrank while it was read");
      }
    }
    for (int at = length - SIZE; at >= 0; at--) {
      if (tail.getInt(at) == SIGNATURE) {
        int wide = at - ZIP64_SIZE;
        return wide >= 0 && tail.getInt(wide) == ZIP64_SIGNATURE
            ? new ZipEnd(
                tail.getLong(wide + 32), tail.getLong(wide + 40), tail.getInt(wide + 16) != 0)
            : new ZipEnd(
                tail.getChar(at + 10),
                Integer.toUnsignedLong(tail.getInt(at + 12)),
                tail.getChar(at + 4) != 0);
      }
    }
    return null;
  }

  /** Returns whether this is the stated count. Writers without zip64 let it wrap round or stick. */
  boolean agreesWith(int count) {
    return entries == count || entries == (count & 0xffff) || (entries == 0xffff && count > 0xffff);
  }
}

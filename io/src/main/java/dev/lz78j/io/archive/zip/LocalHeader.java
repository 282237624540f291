package dev.lz78j.io.archive.zip;

import dev.lz78j.io.CorruptInputException;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The header that stands right before the data of a zip's entry. */
final class LocalHeader {
  static final int SIGNATURE = 0x04034b50;

  private static final int SIZE = 30;
  private static final int MAX_SIZE = SIZE + 2 * 0xffff;

  final byte[] rawName;
  final ZipExtras extras;

  /** Where the data begins in the file. */
  final long end;

  LocalHeader(ZipBytes file, long offset) throws IOException {
    ByteBuffer fields = file.fields(offset, SIZE);
    if (fields.getInt(0) != SIGNATURE) {
      throw new CorruptInputException("zip", "the local header is missing", offset);
    }
    rawName = file.fields(offset + SIZE, fields.getChar(26)).array();
    long extrasStart = offset + SIZE + rawName.length;
    extras = new ZipExtras(file.fields(extrasStart, fields.getChar(28)).array());
    end = offset + sizeAt(fields, 0);
  }

  /** Returns whether a local header ends at {@code offset}, so that an entry's data begins. */
  static boolean endsAt(ZipBytes file, long offset) throws IOException {
    int length = (int) Math.min(offset, MAX_SIZE);
    ByteBuffer before = file.fields(offset - length, length);
    for (int at = length - SIZE; at >= 0; at--) {
      if (before.getInt(at) == SIGNATURE && at + sizeAt(before, at) == length) {
        return true;
      }
    }
    return false;
  }

  private static int sizeAt(ByteBuffer bytes, int at) {
    return SIZE + bytes.getChar(at + 26) + bytes.getChar(at + 28);
  }
}

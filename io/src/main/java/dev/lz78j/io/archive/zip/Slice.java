package dev.lz78j.io.archive.zip;

import dev.lz78j.codec.support.Background;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.format.BulkStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.SeekableByteChannel;

/** A range of a zip's bytes. Slices of one file may be read in turns; none closes it. */
final class Slice extends BulkStream {
  private final SeekableByteChannel file;
  private long position;
  private long left;

  /** Refuses a range that is not within the file. */
  Slice(SeekableByteChannel file, long start, long length) throws IOException {
    if (start < 0 || length < 0 || length > file.size() - start) {
      throw new CorruptInputException("zip", "a part lies outside the file", file.size());
    }
    this.file = file;
    position = start;
    left = length;
  }

  /** Reads a range whole, for its little-endian fields. */
  static ByteBuffer fields(SeekableByteChannel file, long start, int length) throws IOException {
    byte[] bytes = new Slice(file, start, length).readNBytes(length);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static boolean hasAt(SeekableByteChannel file, long offset, int signature) throws IOException {
    return offset >= 0
        && offset <= file.size() - Integer.BYTES
        && fields(file, offset, Integer.BYTES).getInt() == signature;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (left == 0) {
      return length == 0 ? 0 : -1;
    }
    ByteBuffer room = ByteBuffer.wrap(target, offset, (int) Math.min(length, left));
    int count;
    try {
      count = file.position(position).read(room);
    } catch (ClosedByInterruptException e) {
      throw Background.interrupted();
    }
    if (count < 0) {
      throw new IOException("the file shrank while it was read");
    }
    position += count;
    left -= count;
    return count;
  }
}

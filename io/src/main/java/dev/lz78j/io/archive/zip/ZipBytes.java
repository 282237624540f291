package dev.lz78j.io.archive.zip;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.format.OpenFile;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The {@code size} bytes of a zip. A range that is not within them is damage. */
record ZipBytes(RandomBytes bytes, long size) {
  static ZipBytes of(OpenFile file) throws IOException {
    return new ZipBytes(file, file.channel().size());
  }

  InputStream stream(long start, long length) throws IOException {
    if (start < 0 || length < 0 || length > size - start) {
      throw new CorruptInputException("zip", "a part lies outside the file", size);
    }
    return bytes.stream(start, start + length);
  }

  /** Reads a range whole, for its little-endian fields. */
  ByteBuffer fields(long start, int length) throws IOException {
    byte[] fields = stream(start, length).readNBytes(length);
    if (fields.length < length) {
      throw new IOException("the file shrank while it was read");
    }
    return ByteBuffer.wrap(fields).order(ByteOrder.LITTLE_ENDIAN);
  }

  boolean hasAt(long offset, int signature) throws IOException {
    return offset >= 0 && offset <= size - 4 && fields(offset, 4).getInt() == signature;
  }
}

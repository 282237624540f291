package dev.lz78j.codec.engine;

import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import java.util.zip.CRC32;

/** Takes the length and the CRC-32 of a text as it passes. */
final class MeasuredText implements TextSource {
  private final TextSource text;
  private final CRC32 crc = new CRC32();

  /** Written by one thread, and read by another to report progress. */
  private volatile long length;

  MeasuredText(TextSource text) {
    this.text = text;
  }

  @Override
  public int read(byte[] target, int offset, int size) throws IOException {
    int count = text.read(target, offset, size);
    if (count > 0) {
      long before = length;
      length = before + count;
      crc.update(target, offset, count);
    }
    return count;
  }

  long length() {
    return length;
  }

  int crc32() {
    return (int) crc.getValue();
  }
}

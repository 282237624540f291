package dev.lz78j.io;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.util.zip.CRC32;

/** Takes the length and the CRC-32 of a text as it passes, and holds it to the length limit. */
final class MeasuredText implements TextSource {
  private final TextSource text;
  private final Input in;
  private final long maxLength;
  private final CRC32 crc = new CRC32();
  private long length;

  /** Measures the rest of a text, which starts at position {@code start}. */
  MeasuredText(TextSource text, long start, Input in) {
    this.text = text;
    this.in = in;
    maxLength = in.options().maxLength() - start;
  }

  @Override
  public int read(byte[] target, int offset, int size) throws IOException {
    // The bytes within the limit are handed out, and the first one past it is the error.
    int count = text.read(target, offset, (int) Math.max(1, Math.min(size, maxLength - length)));
    if (count > 0) {
      if (length == maxLength) {
        throw in.tooLong();
      }
      length += count;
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

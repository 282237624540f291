package dev.lz78j.spi.hadoop;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.hadoop.io.DataOutputBuffer;

/**
 * How a buffer in memory ends. If that has changed since a member was finished, the buffer's owner
 * has taken the member out or framed it.
 *
 * @param lastBytes the last 8 bytes, where the buffer shows them: a {@code SequenceFile} begins
 *     with a key, which may be as long as the whole record before it
 */
record BufferEnd(int size, long lastBytes) {
  /** Returns the end of {@code out}, unless it is no buffer in memory. */
  static Optional<BufferEnd> of(OutputStream out) {
    if (out instanceof DataOutputBuffer buffer) {
      long lastBytes = 0;
      for (int i = Math.max(0, buffer.getLength() - Long.BYTES); i < buffer.getLength(); i++) {
        lastBytes = lastBytes << Byte.SIZE | (buffer.getData()[i] & 0xff);
      }
      return Optional.of(new BufferEnd(buffer.getLength(), lastBytes));
    }
    return out instanceof ByteArrayOutputStream buffer
        ? Optional.of(new BufferEnd(buffer.size(), 0))
        : Optional.empty();
  }
}

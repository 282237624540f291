package dev.lz78j.io.format.z;

import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.io.format.Bits;
import dev.lz78j.io.format.PhraseWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Writes a {@code .Z} file. The engines decide the width of each code and add the padding. */
public final class ZWriter implements PhraseWriter {
  private static final int DRAIN_BITS = 8 << 15;

  private final OutputStream out;
  private byte[] buffer;
  private int bitPosition;
  private long size;

  /** Writes nothing yet. */
  public ZWriter(OutputStream out, int maxWidth) {
    this.out = out;
    int flags = ZFormat.BLOCK_MODE | maxWidth;
    buffer = new byte[] {(byte) ZFormat.MAGIC[0], (byte) ZFormat.MAGIC[1], (byte) flags, 0};
    bitPosition = 24;
  }

  @Override
  public void write(PhraseBatch codes) throws IOException {
    int room = (bitPosition + codes.size() * ZFormat.MAX_WIDTH) / 8 + Bits.SLACK;
    if (room > buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * room);
    }
    int position = bitPosition;
    for (int i = 0; i < codes.size(); i++) {
      Bits.put(buffer, position, codes.value(i));
      position += codes.length(i);
    }
    bitPosition = position;
    if (position >= DRAIN_BITS) {
      drain();
    }
  }

  @Override
  public void drain() throws IOException {
    int whole = bitPosition / 8;
    out.write(buffer, 0, whole);
    size += whole;
    buffer[0] = buffer[whole];
    bitPosition %= 8;
  }

  @Override
  public void finish(long textLength, int textCrc) throws IOException {
    bitPosition = (bitPosition + 7) & ~7;
    drain();
  }

  @Override
  public long size() {
    return size;
  }
}

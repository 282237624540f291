package dev.lz78j.io.format.z;

import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.io.format.BitBuffer;
import dev.lz78j.io.format.PhraseWriter;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a {@code .Z} file. The engines decide the width of each code and add the padding. */
public final class ZWriter implements PhraseWriter {
  private static final int DRAIN_BYTES = 1 << 15;

  private final OutputStream out;
  private final BitBuffer buffer = new BitBuffer();
  private long size;

  /** Goes on with a file whose table has just been cleared. */
  public ZWriter(OutputStream out) {
    this.out = out;
  }

  /** Begins a file, and writes nothing yet. */
  public ZWriter(OutputStream out, int maxWidth) {
    this(out);
    for (int value : ZFormat.MAGIC) {
      buffer.put(value, Byte.SIZE);
    }
    buffer.put(ZFormat.BLOCK_MODE | maxWidth, Byte.SIZE);
  }

  @Override
  public void write(PhraseBatch codes) throws IOException {
    for (int i = 0; i < codes.size(); i++) {
      buffer.put(codes.value(i), codes.length(i));
    }
    if (buffer.byteCount() >= DRAIN_BYTES) {
      drain();
    }
  }

  @Override
  public void drain() throws IOException {
    size += buffer.drainTo(out);
  }

  @Override
  public void finish(long textLength, int textCrc) throws IOException {
    buffer.align();
    drain();
  }

  @Override
  public long size() {
    return size;
  }
}

package dev.lz78j.io.pipeline;

import dev.lz78j.codec.support.Background;
import dev.lz78j.codec.support.HandOff;
import dev.lz78j.codec.text.TextSource;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Decodes a text on a second thread, a few buffers ahead of its reader. A short text gets none. */
final class ReadAhead implements TextSource, Closeable {
  private static final int BUFFERS = 3;
  private static final int BUFFER_SIZE = 1 << 18;

  private final TextSource text;
  private final HandOff<TextSource, ByteBuffer> decoder =
      new HandOff<>(new Decoder(), () -> ByteBuffer.allocate(BUFFER_SIZE));
  private @Nullable ByteBuffer current;
  private long readDirectly;

  ReadAhead(TextSource text) {
    this.text = text;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (readDirectly < Background.WORTHWHILE_LENGTH) {
      int count = text.read(target, offset, length);
      readDirectly += Math.max(count, 0);
      return count;
    }
    if (!decoder.isDetached()) {
      decoder.add(text);
      decoder.detach("lz78j-decoder", BUFFERS);
    }
    current = current == null || !current.hasRemaining() ? decoder.take(0) : current;
    if (current == null) {
      close();
      return -1;
    }
    int count = Math.min(length, current.remaining());
    current.get(target, offset, count);
    return count;
  }

  @Override
  public void close() {
    decoder.close();
  }

  private final class Decoder implements HandOff.Stage<TextSource, ByteBuffer> {
    @Override
    public void begin(TextSource whole) {}

    @Override
    @SuppressWarnings("ByteBufferBackingArray") // This class allocates the buffers.
    public boolean next(ByteBuffer buffer) throws IOException {
      int count = text.read(buffer.array(), 0, BUFFER_SIZE);
      buffer.clear().limit(Math.max(count, 0));
      return count > 0;
    }
  }
}

package dev.lz78j.io.pipeline;

import dev.lz78j.codec.support.Background;
import dev.lz78j.codec.text.TextSource;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** Decodes a text on a second thread, a few buffers ahead of its reader. A short text gets none. */
final class ReadAhead implements TextSource, Closeable {
  private static final int BUFFERS = 4;
  private static final int BUFFER_SIZE = 1 << 18;

  private final TextSource text;
  private final BlockingQueue<ByteBuffer> free = new LinkedBlockingQueue<>();
  private final BlockingQueue<ByteBuffer> ready = new LinkedBlockingQueue<>();
  private final ByteBuffer end = ByteBuffer.allocate(0);
  private @Nullable Background decoder;
  private @Nullable ByteBuffer current;
  private long readDirectly;

  ReadAhead(TextSource text) {
    this.text = text;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // The end is one particular buffer.
  public int read(byte[] target, int offset, int length) throws IOException {
    if (decoder == null && readDirectly < Background.WORTHWHILE_LENGTH) {
      int count = text.read(target, offset, length);
      readDirectly += Math.max(count, 0);
      return count;
    }
    decoder = decoder == null ? new Background("lz78j-decoder", this::decode) : decoder;
    while (current == null || (current != end && !current.hasRemaining())) {
      if (current != null) {
        free.add(current);
      }
      current = take(ready);
    }
    if (current == end) {
      decoder.await();
      return -1;
    }
    int count = Math.min(length, current.remaining());
    current.get(target, offset, count);
    return count;
  }

  private void decode() throws IOException {
    try {
      for (int i = 0; i < BUFFERS; i++) {
        free.add(ByteBuffer.allocate(BUFFER_SIZE));
      }
      boolean more = true;
      while (more) {
        more = fill(take(free).clear());
      }
    } finally {
      ready.add(end);
    }
  }

  /**
   * Hands on a buffer, also with the bytes before a fault. Returns false at the end of the text.
   */
  @SuppressWarnings("ByteBufferBackingArray") // This class allocates the buffers.
  private boolean fill(ByteBuffer buffer) throws IOException {
    try {
      while (buffer.hasRemaining()) {
        int count = text.read(buffer.array(), buffer.position(), buffer.remaining());
        if (count < 0) {
          return false;
        }
        buffer.position(buffer.position() + count);
      }
      return true;
    } finally {
      ready.add(buffer.flip());
    }
  }

  private static ByteBuffer take(BlockingQueue<ByteBuffer> queue) throws IOException {
    try {
      return queue.take();
    } catch (InterruptedException e) {
      throw Background.interrupted();
    }
  }

  @Override
  public void close() {
    if (decoder != null) {
      decoder.close();
    }
  }
}

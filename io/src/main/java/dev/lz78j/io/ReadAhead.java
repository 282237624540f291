package dev.lz78j.io;

import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Decodes a text on a second thread, a few buffers ahead of its reader. A short text gets none. */
final class ReadAhead implements TextSource, AutoCloseable {
  private static final int BUFFERS = 4;
  private static final int BUFFER_SIZE = 1 << 18;

  private final TextSource text;
  private final BooleanSupplier chore;
  private final BlockingQueue<ByteBuffer> free = new LinkedBlockingQueue<>();
  private final BlockingQueue<ByteBuffer> ready = new LinkedBlockingQueue<>();
  private final ByteBuffer end = ByteBuffer.allocate(0);
  private @Nullable Background decoder;
  private @Nullable ByteBuffer current;
  private long readDirectly;

  /** While it is well ahead, the thread repeats {@code chore} until that returns false. */
  ReadAhead(TextSource text, BooleanSupplier chore) {
    this.text = text;
    this.chore = chore;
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

  @SuppressWarnings("ByteBufferBackingArray") // The buffers are allocated right here.
  private void decode() throws IOException {
    try {
      for (int i = 0; i < BUFFERS; i++) {
        free.add(ByteBuffer.allocate(BUFFER_SIZE));
      }
      for (int count = 0; count >= 0; ) {
        ByteBuffer buffer = take(free).clear();
        while (buffer.hasRemaining() && count >= 0) {
          count = text.read(buffer.array(), buffer.position(), buffer.remaining());
          buffer.position(buffer.position() + Math.max(count, 0));
        }
        ready.add(buffer.flip());
        boolean hasChore = count >= 0;
        while (hasChore && ready.size() > 1) {
          hasChore = chore.getAsBoolean();
        }
      }
    } finally {
      ready.add(end);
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

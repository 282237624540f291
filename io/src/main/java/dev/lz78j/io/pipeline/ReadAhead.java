package dev.lz78j.io.pipeline;

import dev.lz78j.codec.support.Background;
import dev.lz78j.codec.support.HandOff;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.job.Job;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Decodes a text on a second thread, a few buffers ahead of its reader. A short text gets none. */
final class ReadAhead implements TextSource, Closeable {
  private static final int BUFFERS = 3;
  private static final int BUFFER_SIZE = 1 << 18;

  private final TextSource text;
  private final Job job;
  private final HandOff<TextSource, ByteBuffer> decoder =
      new HandOff<>(new Filler(), () -> ByteBuffer.allocate(BUFFER_SIZE));
  private @Nullable ByteBuffer current;
  private long readDirectly;
  private volatile boolean isStopping;
  private boolean isDrained;

  /** The warnings of {@code job} still reach its listener on the thread that reads. */
  ReadAhead(TextSource text, Job job) {
    this.job = job;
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
      job.holdWarnings();
      decoder.add(text);
      decoder.detach("lz78j-decoder", BUFFERS);
    }
    ByteBuffer ready = ready();
    if (ready == null) {
      return text.read(target, offset, length);
    }
    int count = Math.min(length, ready.remaining());
    ready.get(target, offset, count);
    return count;
  }

  /** A text may skip without decoding, so a long skip ends the reading ahead. */
  @Override
  public long skip(long count) throws IOException {
    long left = count;
    for (ByteBuffer ready; left > 0 && decoder.isDetached() && (ready = ready()) != null; ) {
      int passed = (int) Math.min(left, ready.remaining());
      ready.position(ready.position() + passed);
      left -= passed;
      if (left > BUFFER_SIZE) {
        isStopping = true;
      }
    }
    return left == 0 && decoder.isDetached() ? count : count - left + text.skip(left);
  }

  /** Returns bytes from the thread, or null once it has ended and left the text to this one. */
  private @Nullable ByteBuffer ready() throws IOException {
    if (!isDrained && (current == null || !current.hasRemaining())) {
      try {
        current = decoder.take(0);
      } finally {
        job.passOnWarnings();
      }
      isDrained = current == null;
      if (isDrained) {
        close();
      }
    }
    return current;
  }

  @Override
  public void close() {
    decoder.close();
    job.stopHoldingWarnings();
  }

  private final class Filler implements HandOff.Stage<TextSource, ByteBuffer> {
    /** A fault that waits until the good bytes before it are out. */
    private @Nullable IOException fault;

    @Override
    public void begin(TextSource whole) {}

    @Override
    @SuppressWarnings("ByteBufferBackingArray") // This class allocates the buffers.
    public boolean next(ByteBuffer buffer) throws IOException {
      int filled = 0;
      try {
        // Waking the reader for each short read would cost more than decoding it.
        for (int count = 0; fault == null && count >= 0 && filled < BUFFER_SIZE && !isStopping; ) {
          count = text.read(buffer.array(), filled, BUFFER_SIZE - filled);
          filled += Math.max(count, 0);
        }
      } catch (IOException e) {
        fault = e;
      }
      if (filled == 0 && fault != null) {
        throw fault;
      }
      buffer.clear().limit(filled);
      return filled > 0;
    }
  }
}

package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.support.Background;
import dev.lz78j.codec.support.Interrupts;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A regular file, which is opened at the first read. Short reads that lie close share one. */
final class FileBytes implements RandomBytes, Closeable {
  private static final int WINDOW = 1 << 10;

  private final Path file;
  private final byte[] window = new byte[WINDOW];
  private long windowStart;
  private int windowSize;
  private @Nullable SeekableByteChannel channel;

  FileBytes(Path file) {
    this.file = file;
  }

  /** Returns the same file for another thread, which closes it. */
  FileBytes another() {
    return new FileBytes(file);
  }

  @Override
  public int read(long position, byte[] target, int offset, int length) throws IOException {
    if (length >= WINDOW) {
      return readDirectly(position, ByteBuffer.wrap(target, offset, length));
    }
    if (position < windowStart || position >= windowStart + windowSize) {
      windowSize = 0;
      windowSize = Math.max(0, readDirectly(position, ByteBuffer.wrap(window)));
      windowStart = position;
    }
    int count = (int) Math.min(length, windowStart + windowSize - position);
    System.arraycopy(window, (int) (position - windowStart), target, offset, count);
    return count == 0 ? -1 : count;
  }

  private int readDirectly(long position, ByteBuffer target) throws IOException {
    Interrupts.check();
    channel = channel == null ? Files.newByteChannel(file) : channel;
    try {
      return channel instanceof FileChannel direct
          ? direct.read(target, position)
          : channel.position(position).read(target);
    } catch (ClosedByInterruptException e) {
      throw Background.interrupted();
    }
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }
}

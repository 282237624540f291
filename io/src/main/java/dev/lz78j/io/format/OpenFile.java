package dev.lz78j.io.format;

import dev.lz78j.codec.support.Background;
import dev.lz78j.codec.support.Interrupts;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A regular file that is opened once, so that it stays the same file whatever becomes of its name.
 *
 * <p>An interrupt during a read closes it, as it does any channel. So a thread that may be stopped
 * while the job goes on must be given the bytes, and not read them.
 */
public final class OpenFile implements RandomBytes, Closeable {
  /** The JDK keeps a native buffer as large as a thread's largest read. */
  private static final int MAX_READ = 1 << 16;

  private final Path path;
  private final InputStream stream;
  private @Nullable SeekableByteChannel channel;

  /** Opens a regular file. */
  public OpenFile(Path path) throws IOException {
    this.path = path;
    if (path.getFileSystem().equals(FileSystems.getDefault())) {
      channel = Files.newByteChannel(path);
      stream = stream(0, Long.MAX_VALUE);
    } else {
      // A channel can be dear elsewhere: that of a zip file system holds the whole entry.
      stream = Files.newInputStream(path);
    }
  }

  /** Returns the one stream of all its bytes, which other reads do not disturb. */
  public InputStream stream() {
    return stream;
  }

  /** Returns the channel, whose position is the caller's. It is closed with this. */
  public synchronized SeekableByteChannel channel() throws IOException {
    channel = channel == null ? Files.newByteChannel(path) : channel;
    return channel;
  }

  @Override
  public synchronized int read(long position, byte[] target, int offset, int length)
      throws IOException {
    Interrupts.check();
    ByteBuffer buffer = ByteBuffer.wrap(target, offset, Math.min(length, MAX_READ));
    try {
      return channel() instanceof FileChannel direct
          ? direct.read(buffer, position)
          : channel().position(position).read(buffer);
    } catch (ClosedByInterruptException e) {
      throw Background.interrupted();
    }
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      if (channel != null) {
        channel.close();
      }
    }
  }
}

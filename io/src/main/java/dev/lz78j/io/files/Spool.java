package dev.lz78j.io.files;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.lz78j.codec.support.Background;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Keeps bytes to be read back: in memory while they are few, then in a temporary file. */
public final class Spool extends OutputStream implements RandomBytes {
  private static final int MAX_IN_MEMORY = 4 << 20;

  /** The bytes after those in the file. */
  private byte[] recent = {};

  private @Nullable FileChannel file;
  private long spilled;
  private long size;

  /** Creates an empty spool. */
  public Spool() {}

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Interrupts.check();
    int held = (int) (size - spilled);
    if (length > MAX_IN_MEMORY - held) {
      spill(recent, 0, held);
      spill(bytes, offset, length);
    } else {
      if (held + length > recent.length) {
        recent = Arrays.copyOf(recent, Math.min(MAX_IN_MEMORY, 2 * held + length));
      }
      System.arraycopy(bytes, offset, recent, held, length);
    }
    size += length;
  }

  @Override
  public int read(long position, byte[] target, int offset, int length) throws IOException {
    if (file != null && position < spilled) {
      try {
        return file.read(ByteBuffer.wrap(target, offset, length), position);
      } catch (ClosedByInterruptException e) {
        throw Background.interrupted();
      }
    } else if (position >= size) {
      return -1;
    }
    int count = (int) Math.min(length, size - position);
    System.arraycopy(recent, (int) (position - spilled), target, offset, count);
    return count;
  }

  /** Returns the number of bytes written. */
  public long size() {
    return size;
  }

  /** Returns a stream of the bytes so far. It lasts until the spool is closed. */
  public InputStream contents() {
    return stream(0, size);
  }

  /** Deletes the temporary file, if there is one. */
  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private void spill(byte[] bytes, int offset, int length) throws IOException {
    if (file == null) {
      file =
          FileChannel.open(Files.createTempFile("lz78j", ".spool"), READ, WRITE, DELETE_ON_CLOSE);
    }
    Channels.newOutputStream(file).write(bytes, offset, length);
    spilled += length;
  }
}

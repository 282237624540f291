package dev.lz78j.io.pipeline;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.RandomText;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** A read-only channel over a text. After a failure, other positions can still be read. */
final class TextChannel implements SeekableByteChannel {
  private static final int MAX_PIECE = 1 << 16;

  private @Nullable RandomText text;
  private @Nullable Closeable resource;
  private @Nullable TextSource reader;
  private long readerPosition;
  private long position;
  private long size = -1;

  /** A fault that waits until the good bytes before it are out. */
  private @Nullable IOException fault;

  /** Closes {@code resource} when it is closed. */
  TextChannel(RandomText text, Closeable resource) {
    this.text = text;
    this.resource = resource;
  }

  @Override
  public synchronized int read(ByteBuffer target) throws IOException {
    RandomText open = open();
    if (target.isReadOnly()) {
      throw new IllegalArgumentException("the buffer is read-only");
    }
    IOException pending = fault;
    fault = null;
    if (pending != null) {
      throw pending;
    }
    byte[] piece = new byte[Math.min(target.remaining(), MAX_PIECE)];
    int start = target.position();
    while (target.hasRemaining()) {
      int count;
      try {
        count = readSome(open, piece, Math.min(piece.length, target.remaining()));
      } catch (IOException e) {
        if (target.position() == start) {
          throw e;
        }
        fault = e;
        break;
      }
      if (count < 0) {
        return target.position() == start ? -1 : target.position() - start;
      }
      target.put(piece, 0, count);
    }
    return target.position() - start;
  }

  private int readSome(RandomText open, byte[] piece, int length) throws IOException {
    Interrupts.check();
    TextSource source = reader;
    reader = null;
    if (source == null
        || position < readerPosition
        || (position > readerPosition && !open.isNear(readerPosition, position))) {
      source = open.from(position);
    } else if (position > readerPosition) {
      source.skip(position - readerPosition);
    }
    int count = source.read(piece, 0, length);
    position += Math.max(0, count);
    reader = source;
    readerPosition = position;
    return count;
  }

  @Override
  public synchronized long position() throws IOException {
    open();
    return position;
  }

  @Override
  public synchronized SeekableByteChannel position(long newPosition) throws IOException {
    open();
    if (newPosition < 0) {
      throw new IllegalArgumentException("the position is negative: " + newPosition);
    }
    fault = newPosition == position ? fault : null;
    position = newPosition;
    return this;
  }

  @Override
  public synchronized long size() throws IOException {
    RandomText open = open();
    size = size < 0 ? open.length() : size;
    return size;
  }

  @Override
  public synchronized int write(ByteBuffer source) throws IOException {
    open();
    throw new NonWritableChannelException();
  }

  @Override
  public synchronized SeekableByteChannel truncate(long newSize) throws IOException {
    open();
    throw new NonWritableChannelException();
  }

  @Override
  public synchronized boolean isOpen() {
    return text != null;
  }

  @Override
  public synchronized void close() throws IOException {
    Closeable open = resource;
    text = null;
    reader = null;
    resource = null;
    if (open != null) {
      open.close();
    }
  }

  private RandomText open() throws ClosedChannelException {
    if (text == null) {
      throw new ClosedChannelException();
    }
    return text;
  }
}

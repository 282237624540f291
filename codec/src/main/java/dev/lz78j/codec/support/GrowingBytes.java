package dev.lz78j.codec.support;

import dev.lz78j.codec.LimitExceededException;
import java.io.OutputStream;

/** An array that grows within a budget as it is written to. */
public final class GrowingBytes extends OutputStream {
  private final MemoryBudget memory;
  private byte[] bytes = {};
  private int size;

  /** Draws on {@code memory}, which its owner closes. */
  public GrowingBytes(MemoryBudget memory) {
    this.memory = memory;
  }

  /** Grows now, so that it will not before it has {@code length} bytes. */
  public void reserve(long length) throws LimitExceededException {
    bytes = memory.grow(bytes, length);
  }

  @Override
  public void write(int b) throws LimitExceededException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] source, int offset, int length) throws LimitExceededException {
    reserve((long) size + length);
    System.arraycopy(source, offset, bytes, size, length);
    size += length;
  }

  /** Forgets the bytes, and keeps the array. */
  public void clear() {
    size = 0;
  }

  /** Forgets the bytes, and gives back the array. */
  @Override
  public void close() {
    memory.release(bytes.length);
    bytes = new byte[0];
    size = 0;
  }

  /** Returns the array that starts with the bytes, until the next write. */
  public byte[] array() {
    return bytes;
  }

  /** Returns the number of bytes. */
  public int size() {
    return size;
  }
}

package dev.lz78j.io.netty;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.support.MemoryBudget;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects bytes in chunks of growing size, and copies each byte once. A single buffer would grow
 * by 4 MiB at a time, which takes quadratic time.
 */
final class ChunkedResult extends OutputStream {
  private static final int MIN_CHUNK = 1 << 10;
  private static final int MAX_CHUNK = 1 << 20;

  private final ByteBufAllocator allocator;
  private final MemoryBudget memory;
  private final List<ByteBuf> chunks = new ArrayList<>();
  private int size;

  ChunkedResult(ByteBufAllocator allocator, MemoryBudget memory) {
    this.allocator = allocator;
    this.memory = memory;
  }

  @Override
  public void write(int b) throws LimitExceededException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws LimitExceededException {
    if (length > Integer.MAX_VALUE - size) {
      throw new LimitExceededException(
          Limit.MEMORY, "the result exceeds the 2 GiB that a buffer can hold");
    }
    memory.reserve(length);
    for (int left = length; left > 0; ) {
      ByteBuf chunk = writableChunk(left);
      int count = Math.min(left, chunk.writableBytes());
      chunk.writeBytes(bytes, offset + length - left, count);
      size += count;
      left -= count;
    }
  }

  /** Hands the chunks over as one buffer. */
  ByteBuf take() {
    ByteBuf whole =
        chunks.size() == 1
            ? chunks.get(0)
            : allocator.compositeBuffer(Integer.MAX_VALUE).addComponents(true, chunks);
    chunks.clear();
    return whole;
  }

  /** Frees the chunks that were not handed over. */
  void release() {
    chunks.forEach(ByteBuf::release);
    chunks.clear();
  }

  private ByteBuf writableChunk(int wanted) {
    if (chunks.isEmpty() || !chunks.get(chunks.size() - 1).isWritable()) {
      int capacity = Math.min(MAX_CHUNK, Math.max(MIN_CHUNK, Math.max(size, wanted)));
      chunks.add(allocator.buffer(capacity));
    }
    return chunks.get(chunks.size() - 1);
  }
}

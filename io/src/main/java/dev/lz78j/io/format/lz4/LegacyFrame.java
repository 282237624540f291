package dev.lz78j.io.format.lz4;

import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;

/**
 * One legacy frame, from behind its magic number: independent blocks, each behind its size in four
 * bytes. Nothing marks the end, so it comes where the next bytes cannot be such a size. That holds
 * for every magic number, for zeros and for printable text.
 */
final class LegacyFrame implements TokenReader {
  private static final int FULL_BLOCK = 8 << 20;

  private final Input in;
  private final Block block;
  private boolean afterShortBlock;
  private long length;

  LegacyFrame(Input in, Block block, TokenSink sink) {
    this.in = in;
    this.block = block;
    sink.resetHistory(Block.MAX_DISTANCE);
  }

  @Override
  public boolean read(TokenSink sink) throws IOException {
    if (block.isSent() && !loadBlock()) {
      return false;
    }
    block.send(sink);
    return true;
  }

  /** Returns whether the last block was short, which no writer follows by another. */
  boolean hasEndedShort() {
    return afterShortBlock;
  }

  /** Returns false at the end of the frame. */
  private boolean loadBlock() throws IOException {
    int size = in.peekInt(0);
    boolean isLastWord = in.request(Integer.BYTES) && in.peek(Integer.BYTES) < 0;
    if (isLastWord && length > 0 && size == (int) length) {
      // Linux kernel images end with the length of the text.
      in.skip(Integer.BYTES);
      return false;
    }
    if (size <= 0
        || size > Block.maxSize(FULL_BLOCK)
        || (afterShortBlock && in.peek(Integer.BYTES) < 0)) {
      return false;
    }
    in.skip(Integer.BYTES);
    block.load(size);
    int blockLength = block.measure(0, FULL_BLOCK);
    length += blockLength;
    afterShortBlock = blockLength < FULL_BLOCK;
    return true;
  }
}

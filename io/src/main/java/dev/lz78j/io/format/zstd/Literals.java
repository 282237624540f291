package dev.lz78j.io.format.zstd;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;
import java.util.Arrays;

/** The literals section of a block (RFC 8878, 3.1.1.3.1), which the sequences then draw on. */
final class Literals {
  private static final int RAW = 0;
  private static final int RLE = 1;
  private static final int COMPRESSED = 2;

  private final BlockCursor block;
  private final MemoryBudget memory;
  private final HuffmanTable code;
  private boolean hasCode;
  private byte[] decoded = {};

  /** Where the literals are: in {@link #decoded}, or if they are raw, still in the block. */
  private byte[] source = decoded;

  private int position;
  private int remaining;

  Literals(BlockCursor block, MemoryBudget memory) {
    this.block = block;
    this.memory = memory;
    code = new HuffmanTable(block);
  }

  /** Forgets what earlier blocks have left, for a new frame. */
  void reset() {
    hasCode = false;
  }

  /** Consumes the section, which may hold at most {@code maxCount} literals. */
  void read(int maxCount) throws IOException {
    int first = block.readByte();
    int type = first & 3;
    int sizeFormat = (first >>> 2) & 3;
    if (type == RAW || type == RLE) {
      boolean oneByte = sizeFormat % 2 == 0;
      remaining = oneByte ? first >>> 3 : (int) readSizes(first, (sizeFormat + 1) / 2);
      checkCount(maxCount);
      if (type == RAW) {
        source = block.bytes();
        position = block.take(remaining);
      } else {
        Arrays.fill(makeRoom(), 0, remaining, (byte) block.readByte());
      }
      return;
    }
    int moreBytes = Math.max(2, sizeFormat + 1);
    int width = 4 * moreBytes + 2;
    long sizes = readSizes(first, moreBytes);
    remaining = (int) sizes & ((1 << width) - 1);
    checkCount(maxCount);
    decode(type == COMPRESSED, sizeFormat == 0, (int) (sizes >>> width));
  }

  /** Returns how many literals have not been sent. */
  int remaining() {
    return remaining;
  }

  /** Sends the next {@code count} literals. */
  void send(int count, TokenSink sink) throws IOException {
    if (count > remaining) {
      throw block.corrupt("the sequences of a block use more literals than it has");
    }
    sink.literals(source, position, count);
    position += count;
    remaining -= count;
  }

  private long readSizes(int first, int moreBytes) throws IOException {
    return first >>> 4 | block.readNumber(moreBytes) << 4;
  }

  private void checkCount(int maxCount) throws IOException {
    if (remaining > maxCount) {
      throw block.corrupt("a block has more literals than its frame allows");
    }
  }

  private void decode(boolean newCode, boolean oneStream, int size) throws IOException {
    int end = block.position() + size;
    if (newCode) {
      code.readDescription();
      hasCode = true;
    } else if (!hasCode) {
      throw block.corruptOrNeedsDictionary("a block repeats a Huffman code before there is one");
    }
    if (oneStream) {
      code.decodeOneStream(end - block.position(), makeRoom(), remaining);
    } else {
      code.decodeFourStreams(end - block.position(), makeRoom(), remaining);
    }
  }

  private byte[] makeRoom() throws IOException {
    decoded = memory.grow(decoded, remaining);
    source = decoded;
    position = 0;
    return decoded;
  }
}

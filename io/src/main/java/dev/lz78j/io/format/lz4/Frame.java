package dev.lz78j.io.format.lz4;

import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;

/**
 * One frame of the LZ4 frame format, from behind its magic number.
 *
 * <pre>
 * frame      = descriptor | block... | 0 (4) | [checksum of the text (4)]
 * descriptor = flags | block limit | [length of the text (8)] | [dictionary ID (4)] | checksum
 * block      = size (4; the top bit means stored) | bytes | [checksum of those bytes (4)]
 * </pre>
 */
final class Frame implements TokenReader {
  private static final int VERSION = 1;
  private static final int INDEPENDENT_BLOCKS = 0x20;
  private static final int BLOCK_CHECKSUMS = 0x10;
  private static final int CONTENT_SIZE = 0x08;
  private static final int CONTENT_CHECKSUM = 0x04;
  private static final int RESERVED_FLAG = 0x02;
  private static final int DICTIONARY_ID = 0x01;
  private static final int RESERVED_IN_BLOCK_LIMIT = 0x8f;
  private static final int LEAST_BLOCK_LIMIT = 4;
  private static final long STORED = 1L << 31;

  private final Input in;
  private final Block block;
  private final int flags;
  private final int maxBlockLength;
  private final long declaredLength;
  private long length;

  /** Reads the descriptor, and readies {@code sink} for the frame's text. */
  Frame(Input in, Block block, TokenSink sink) throws IOException {
    this.in = in;
    this.block = block;
    flags = in.peek(0);
    if (flags >= 0 && flags >>> 6 != VERSION) {
      throw in.unsupported("frame version " + (flags >>> 6));
    }
    int sizeWidth = has(CONTENT_SIZE) ? Long.BYTES : 0;
    verifyDescriptor(2 + sizeWidth + (has(DICTIONARY_ID) ? Integer.BYTES : 0));
    in.skip(1);
    int blockLimit = in.readByte();
    if (has(RESERVED_FLAG) || (blockLimit & RESERVED_IN_BLOCK_LIMIT) != 0) {
      throw in.unsupported("a reserved bit of the frame descriptor");
    }
    int limitCode = blockLimit >>> 4;
    if (limitCode < LEAST_BLOCK_LIMIT) {
      throw in.unsupported("block size code " + limitCode);
    }
    maxBlockLength = 1 << (8 + 2 * limitCode);
    declaredLength = in.readNumber(sizeWidth);
    if (has(DICTIONARY_ID)) {
      throw in.unsupported("a frame that needs dictionary " + in.readNumber(Integer.BYTES));
    }
    in.skip(1);
    sink.resetHistory(Block.MAX_DISTANCE);
    if (has(CONTENT_CHECKSUM)) {
      sink.beginCheck("xxHash32", () -> new XxHash32(0));
    }
  }

  @Override
  public boolean read(TokenSink sink) throws IOException {
    if (block.isSent()) {
      long header = in.readNumber(Integer.BYTES);
      if (header == 0) {
        readEnd(sink);
        return false;
      }
      loadBlock(header);
    }
    block.send(sink);
    return true;
  }

  private void loadBlock(long header) throws IOException {
    int size = (int) (header & ~STORED);
    if (size > maxBlockLength) {
      throw in.corrupt("a block of " + size + " bytes exceeds the frame's " + maxBlockLength);
    }
    block.load(size);
    long checksum = in.readNumber(has(BLOCK_CHECKSUMS) ? Integer.BYTES : 0);
    if (has(BLOCK_CHECKSUMS) && in.options().verify() && checksum != block.checksum()) {
      throw in.corrupt("the checksum of a block does not match");
    }
    if ((header & STORED) != 0) {
      count(block.measureStored());
    } else {
      count(block.measure(has(INDEPENDENT_BLOCKS) ? 0 : length, maxBlockLength));
    }
  }

  private void verifyDescriptor(int size) throws IOException {
    int expected = in.peek(size);
    if (expected < 0) {
      throw in.truncated();
    }
    // Kafka before 0.10 computed it over the magic number too.
    if (in.options().verify()
        && ((XxHash32.of(in.buffer(), in.position(), size) >>> 8) & 0xff) != expected) {
      throw in.corrupt("the checksum of the frame descriptor does not match");
    }
  }

  private void count(int blockLength) throws IOException {
    length += blockLength;
    if (has(CONTENT_SIZE) && Long.compareUnsigned(length, declaredLength) > 0) {
      throw wrongLength();
    }
  }

  private void readEnd(TokenSink sink) throws IOException {
    if (has(CONTENT_SIZE) && length != declaredLength) {
      throw wrongLength();
    }
    if (has(CONTENT_CHECKSUM)) {
      sink.endCheck(in.readNumber(Integer.BYTES));
    }
  }

  private IOException wrongLength() {
    return in.corrupt(
        "the text does not have the declared length of " + Long.toUnsignedString(declaredLength));
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }
}

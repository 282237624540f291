package dev.lz78j.io.format.zstd;

import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.format.SkippableFrames;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads frames (RFC 8878, 3.1), a block to a piece. It holds one block and its literals; the window
 * is the sink's business.
 */
final class FrameReader implements TokenReader {
  private static final int RAW = 0;
  private static final int RLE = 1;
  private static final int COMPRESSED = 2;

  private final Input in;
  private final BlockCursor block;
  private final Literals literals;
  private final Sequences sequences;

  /** The frame being read, or null between frames. */
  private @Nullable FrameHeader frame;

  private long frameStart;
  private boolean blocksLeft;
  private boolean sawFrame;

  FrameReader(Input in) {
    this.in = in;
    block = new BlockCursor(in);
    literals = new Literals(block, in.memory());
    sequences = new Sequences(block, literals);
  }

  @Override
  public boolean read(TokenSink sink) throws IOException {
    if (frame == null) {
      return beginFrame(sink);
    }
    if (blocksLeft) {
      readBlock(frame, sink);
    } else {
      endFrame(frame, sink);
    }
    return true;
  }

  /** Consumes a skippable frame or the header of another, if one is to be read. */
  private boolean beginFrame(TokenSink sink) throws IOException {
    // Skippable frames do not count as the one member that is always read.
    boolean isPromised = !sawFrame && !in.options().concatenated() && !in.atEnd();
    if (!isPromised && !Members.hasAnother(in, new ZstdFormat(), sink.position() > 0)) {
      return false;
    }
    if (SkippableFrames.matches(in)) {
      SkippableFrames.skip(in);
      return true;
    }
    if (ZstdFormat.version(in) == 0) {
      throw in.corrupt("a zstd frame was expected");
    }
    frame = FrameHeader.read(in);
    frameStart = sink.position();
    sawFrame = true;
    blocksLeft = true;
    literals.reset();
    sequences.reset();
    sink.resetHistory(frame.windowSize());
    sink.allowDictionary();
    if (frame.hasChecksum()) {
      sink.beginCheck("XXH64 checksum", ContentChecksum::new);
    }
    return true;
  }

  private void readBlock(FrameHeader header, TokenSink sink) throws IOException {
    int fields = (int) in.readNumber(3);
    blocksLeft = (fields & 1) == 0;
    int type = (fields >>> 1) & 3;
    int size = fields >>> 3;
    int maxSize = header.maxBlockSize();
    if (size > maxSize) {
      throw in.corrupt("a block has " + size + " bytes, and its frame allows " + maxSize);
    }
    switch (type) {
      case RAW -> {
        block.load(size);
        sink.literals(block.bytes(), 0, size);
      }
      case RLE -> {
        block.load(1);
        sink.literals(block.bytes(), 0, Math.min(size, 1));
        if (size > 1) {
          sink.copy(1, size - 1);
        }
      }
      case COMPRESSED -> {
        block.load(size);
        literals.read(maxSize);
        sequences.read(sink, maxSize);
      }
      default -> throw in.corrupt("a block has the reserved type");
    }
    checkContentSize(header, sink.position() - frameStart);
  }

  private void checkContentSize(FrameHeader header, long length) throws IOException {
    long declared = header.contentSize().orElse(length);
    int order = Long.compareUnsigned(length, declared);
    if (order > 0 || (order < 0 && !blocksLeft)) {
      throw in.corrupt(
          "a frame does not hold the " + Long.toUnsignedString(declared) + " bytes it declares");
    }
  }

  private void endFrame(FrameHeader header, TokenSink sink) throws IOException {
    if (header.hasChecksum()) {
      sink.endCheck(in.readNumber(4));
    }
    frame = null;
  }
}

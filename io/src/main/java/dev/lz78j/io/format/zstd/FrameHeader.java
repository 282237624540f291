package dev.lz78j.io.format.zstd;

import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.util.OptionalLong;

/**
 * What a frame declares (RFC 8878, 3.1.1.1). The descriptor gives the width of each later field.
 *
 * <pre>
 * magic:4  descriptor  window:0-1  dictionary id:0-4  content size:0-8
 * </pre>
 *
 * @param contentSize the length of the frame's text, unsigned
 */
record FrameHeader(long windowSize, OptionalLong contentSize, boolean hasChecksum) {
  private static final int SINGLE_SEGMENT = 1 << 5;
  private static final int RESERVED = 1 << 3;
  private static final int CHECKSUM = 1 << 2;
  private static final int MAX_BLOCK = 1 << 17;
  private static final int MAX_WINDOW_LOG = 31;

  /** No offset is as large, so a wider window would keep text for nothing. */
  private static final long MAX_REACH = 1L << 32;

  /** Consumes the header of the frame that comes next. */
  static FrameHeader read(Input in) throws IOException {
    int version = ZstdFormat.version(in);
    if (version > 0 && version < ZstdFormat.CURRENT_VERSION) {
      throw in.unsupported("a legacy frame of version 0." + version);
    }
    in.skip(4);
    int descriptor = in.readByte();
    if ((descriptor & RESERVED) != 0) {
      throw in.corrupt("a frame header has its reserved bit set");
    }
    boolean singleSegment = (descriptor & SINGLE_SEGMENT) != 0;
    long window = singleSegment ? 0 : readWindowSize(in);
    long dictionary = in.readNumber((1 << (descriptor & 3)) >> 1);
    if (dictionary != 0) {
      throw in.unsupported("a frame that needs dictionary " + dictionary);
    }
    boolean hasChecksum = (descriptor & CHECKSUM) != 0;
    int sizeWidth = 1 << (descriptor >>> 6);
    if (sizeWidth == 1 && !singleSegment) {
      return new FrameHeader(window, OptionalLong.empty(), hasChecksum);
    }
    long size = in.readNumber(sizeWidth) + (sizeWidth == 2 ? 256 : 0);
    if (singleSegment) {
      window = Long.compareUnsigned(size, MAX_REACH) < 0 ? size : MAX_REACH;
    }
    return new FrameHeader(window, OptionalLong.of(size), hasChecksum);
  }

  private static long readWindowSize(Input in) throws IOException {
    int descriptor = in.readByte();
    int log = 10 + (descriptor >>> 3);
    if (log > MAX_WINDOW_LOG) {
      throw in.unsupported("a window of 2^" + log + " bytes");
    }
    return (8L + (descriptor & 7)) << (log - 3);
  }

  /** Returns the most bytes that a block may have, compressed or not. */
  int maxBlockSize() {
    return (int) Math.min(windowSize, MAX_BLOCK);
  }
}

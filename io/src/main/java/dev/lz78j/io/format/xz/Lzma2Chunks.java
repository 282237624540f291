package dev.lz78j.io.format.xz;

import dev.lz78j.io.format.BulkStream;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.io.InputStream;

/**
 * Passes one xz stream on, but lowers the size of a chunk in which the input ends to what is left
 * of it. The library decodes only whole chunks, and one may hold 2 MiB of text. Nothing is
 * validated here: the library refuses whatever could mislead this walk.
 *
 * <pre>
 * stream = header (12) | block... | 0 | index | footer
 * block  = header | chunk... | 0 | zeros up to a multiple of 4 | check
 * chunk  = 1 or 2 | size - 1 (2) | text
 *        | 0x80 or more | length of the text (2) | size - 1 (2) | [properties] | LZMA
 * </pre>
 */
final class Lzma2Chunks extends BulkStream {
  private static final int STREAM_HEADER_SIZE = 12;
  private static final int CHECK_TYPE_OFFSET = 7;
  private static final int LZMA = 0x80;
  private static final int LZMA_WITH_PROPERTIES = 0xc0;

  private final Input in;
  private final InputStream source;
  private final long start;
  private final int checkSize;
  private boolean isInBlock;
  private boolean isCut;

  // What goes out before the next header is looked at: this one, and then so many bytes.
  private byte[] header = {};
  private int headerSent;
  private long unchanged = STREAM_HEADER_SIZE;

  Lzma2Chunks(Input in) throws IOException {
    this.in = in;
    source = in.asStream();
    start = in.offset();
    int checkType = in.peek(CHECK_TYPE_OFFSET) & 0xf;
    checkSize = checkType == 0 ? 0 : 4 << ((checkType - 1) / 3);
  }

  /** Returns whether the input ends in the chunk that is being decoded. */
  boolean isCut() {
    return isCut;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (headerSent == header.length && unchanged == 0) {
      lookAtHeader();
    }
    if (headerSent < header.length) {
      target[offset] = header[headerSent++];
      return 1;
    }
    int count = source.read(target, offset, (int) Math.min(length, unchanged));
    unchanged -= Math.max(0, count);
    return count;
  }

  @Override
  public int available() {
    return in.buffered();
  }

  private void lookAtHeader() throws IOException {
    int first = in.peek(0);
    if (!isInBlock) {
      isInBlock = true;
      unchanged = first > 0 ? 4L * (first + 1) : Long.MAX_VALUE;
    } else if (first <= 0) {
      isInBlock = false;
      unchanged = 1 + ((start - in.offset() - 1) & 3) + checkSize;
    } else if (first < LZMA) {
      unchanged = 3L + Math.max(0, in.peek(1) << 8 | in.peek(2)) + 1;
    } else {
      takeLzmaHeader(first < LZMA_WITH_PROPERTIES ? 5 : 6);
    }
  }

  private void takeLzmaHeader(int length) throws IOException {
    header = new byte[length];
    headerSent = 0;
    in.readFully(header, 0, length);
    int size = ((header[3] & 0xff) << 8 | (header[4] & 0xff)) + 1;
    unchanged = size;
    isCut = !in.request(size);
    if (isCut) {
      header[3] = (byte) ((in.buffered() - 1) >> 8);
      header[4] = (byte) (in.buffered() - 1);
    }
  }
}

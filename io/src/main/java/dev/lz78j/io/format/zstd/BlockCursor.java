package dev.lz78j.io.format.zstd;

import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.format.Input;
import java.io.IOException;

/** The content of the current block, and a cursor that cannot leave it. */
final class BlockCursor {
  private final Input in;
  private byte[] bytes = {};
  private int position;
  private int size;

  BlockCursor(Input in) {
    this.in = in;
  }

  /** Becomes the next {@code size} bytes of the input. */
  void load(int size) throws IOException {
    bytes = in.readBlock(bytes, size);
    this.size = size;
    position = 0;
  }

  /** Returns an array that begins with the content. */
  byte[] bytes() {
    return bytes;
  }

  int position() {
    return position;
  }

  int remaining() {
    return size - position;
  }

  /** Consumes {@code count} bytes, and returns the index of the first. */
  int take(int count) throws CorruptInputException {
    if (count < 0 || count > remaining()) {
      throw corrupt("the sections of a block do not fit in it");
    }
    position += count;
    return position - count;
  }

  int readByte() throws CorruptInputException {
    return bytes[take(1)] & 0xff;
  }

  /** Consumes a little-endian number of {@code width} bytes. */
  long readNumber(int width) throws CorruptInputException {
    return LittleEndian.get(bytes, take(width), width);
  }

  /** Consumes {@code count} bytes as a stream of bits that is read from its end. */
  BackwardBits readBackward(int count) throws CorruptInputException {
    int start = take(count);
    if (count == 0 || bytes[position - 1] == 0) {
      throw corrupt("a bit stream has no end mark");
    }
    return new BackwardBits(bytes, start, position);
  }

  /** Returns the exception for a {@code fault}, at the offset where the block ends. */
  CorruptInputException corrupt(String fault) {
    return in.corrupt(fault);
  }

  CorruptInputException corruptOrNeedsDictionary(String fault) {
    return in.corruptOrNeedsDictionary(fault);
  }
}

package dev.lz78j.io.format.deflate;

import dev.lz78j.io.format.Bits;
import dev.lz78j.io.format.Input;
import java.io.IOException;

/**
 * An {@link Input} as bits. It holds none of its own: a byte stays in the input until its last bit
 * is read, so nothing has to be given back where the stream ends.
 */
final class BitInput {
  private final Input in;
  private int offset;

  BitInput(Input in) {
    this.in = in;
  }

  /** Returns how many bits of the input's next byte have been read. */
  int offset() {
    return offset;
  }

  /** Returns the index of the next bit in the input's buffer. */
  int position() {
    return 8 * in.position() + offset;
  }

  /** Returns the index behind the last bit in the input's buffer. */
  int limit() {
    return 8 * (in.position() + in.buffered());
  }

  /** Consumes the buffered bits before {@code position}. */
  void advanceTo(int position) {
    in.consume((position >>> 3) - in.position());
    offset = position & 7;
  }

  /** Drops what is left of a partly read byte. */
  void align() {
    advanceTo((position() + 7) & ~7);
  }

  /** Waits for at least one byte more than is buffered. */
  void demandMore() throws IOException {
    if (!in.request(in.buffered() + 1)) {
      throw in.truncated();
    }
  }

  /** Consumes a number of {@code width} bits. */
  int read(int width) throws IOException {
    while (position() + width > limit()) {
      demandMore();
    }
    int value = (int) Bits.get(in.buffer(), position(), width);
    advanceTo(position() + width);
    return value;
  }

  /** Consumes a word of {@code code}, and returns its symbol. */
  int read(PrefixCode code) throws IOException {
    while (true) {
      int entry = code.lookUp(Bits.get(in.buffer(), position(), PrefixCode.MAX_LENGTH));
      int end = position() + PrefixCode.length(entry);
      if (end <= limit()) {
        advanceTo(end);
        return PrefixCode.symbol(entry);
      }
      demandMore();
    }
  }
}

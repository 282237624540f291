package dev.lz78j.io.format.z;

import static dev.lz78j.codec.phrase.LzwCodes.CLEAR;
import static dev.lz78j.codec.phrase.LzwCodes.FIRST;
import static dev.lz78j.codec.phrase.LzwCodes.GROUP;
import static dev.lz78j.codec.phrase.LzwCodes.MIN_WIDTH;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Bits;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.format.PhraseTable;
import dev.lz78j.io.format.ShortPhrases;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a {@code .Z} file a group at a time: eight codes of w bits in w bytes. What is left of a
 * group when the width changes or the table is cleared is padding.
 */
final class ZDecoder implements TextSource {
  private static final int NONE = -1;
  private static final int MAX_BUFFERED = 1 << 15;

  private final Input in;

  /** Its phrase 0 is the empty one, so a code's phrase has the next higher number. */
  private final PhraseTable table;

  private final MemoryBudget memory;
  private final boolean blockMode;
  private final int capacity;

  /** With 9 bits declared, 0 until the table has been full. */
  private int maxWidth;

  /** The byte that each code begins with. */
  private byte[] firstBytes;

  private boolean hasTwoZeros;
  private int width = MIN_WIDTH;
  private int nextCode;
  private int previous = NONE;
  private boolean endsInZeros;
  private @Nullable IOException failure;

  private byte[] text = {};
  private int position;
  private int limit;

  ZDecoder(Input in) throws IOException {
    this.in = in;
    in.skip(ZFormat.MAGIC.length);
    int flags = in.readByte();
    int declaredWidth = flags & ZFormat.WIDTH_MASK;
    if ((flags & ZFormat.RESERVED_FLAGS) != 0) {
      throw in.unsupported("reserved flags in the header");
    }
    if (declaredWidth < MIN_WIDTH || declaredWidth > ZFormat.MAX_WIDTH) {
      throw in.unsupported("codes of " + declaredWidth + " bits");
    }
    blockMode = (flags & ZFormat.BLOCK_MODE) != 0;
    capacity = 1 << declaredWidth;
    maxWidth = declaredWidth == MIN_WIDTH ? 0 : declaredWidth;
    nextCode = blockMode ? FIRST : CLEAR;
    memory = in.memory().account("the dictionary");
    table = new PhraseTable(FIRST + ShortPhrases.TEXT_LENGTH + 1, memory);
    firstBytes = memory.bytes(1 << width);
    for (int code = 0; code < FIRST; code++) {
      firstBytes[code] = (byte) code;
      table.define(code + 1, 0, code & 0xff);
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (position == limit && failure == null) {
      try {
        decodeSome();
      } catch (IOException e) {
        // The bytes before the fault are good, and go out first.
        failure = e;
      }
      table.finish(text);
    }
    int count = Math.min(length, limit - position);
    if (count == 0 && failure != null) {
      throw failure;
    }
    System.arraycopy(text, position, target, offset, count);
    position += count;
    return count == 0 ? -1 : count;
  }

  @Override
  public int available() throws IOException {
    if (position < limit) {
      return limit - position;
    }
    // Two bytes hold a code.
    return failure != null || in.poll(2) ? 1 : in.availableBelow();
  }

  /** Decodes until there is text, and then for as long as that cannot block. */
  private void decodeSome() throws IOException {
    position = 0;
    limit = 0;
    while (limit == 0 ? !in.atEnd() : limit < MAX_BUFFERED && in.buffered() >= width) {
      in.request(width);
      int size = Math.min(width, in.buffered());
      endsInZeros = (size == width || endsInZeros) && isZero(size);
      decodeGroup(size);
      in.consume(size);
      if (nextCode == 1 << width) {
        widen();
      }
    }
    if (limit == 0 && endsInZeros && hasTwoZeros) {
      // No writer spells zeros one by one when it has a code for two of them.
      endsInZeros = false;
      Members.doubtZeros(in, in.offset());
    }
  }

  private boolean isZero(int size) {
    for (int i = 0; i < size; i++) {
      if (in.buffer()[in.position() + i] != 0) {
        return false;
      }
    }
    return true;
  }

  private void widen() throws IOException {
    maxWidth = maxWidth == 0 ? NineBitDialect.width(in) : maxWidth;
    if (width < maxWidth) {
      width++;
      firstBytes = memory.grow(firstBytes, 1 << width);
    }
  }

  private void decodeGroup(int size) throws IOException {
    byte[] bytes = in.buffer();
    int bit = 8 * in.position();
    int count = size == width ? GROUP : 8 * size / width;
    for (int i = 0; i < count; i++, bit += width) {
      int code = (int) Bits.get(bytes, bit, width);
      if (code == CLEAR && blockMode) {
        table.finish(text);
        hasTwoZeros = false;
        width = MIN_WIDTH;
        nextCode = FIRST;
        previous = NONE;
        return;
      }
      decode(code);
      if (nextCode == 1 << width && (width < maxWidth || maxWidth == 0)) {
        return;
      }
    }
    // A writer pads its last code to a byte, and a tape to more bytes with zeros.
    int leftOver = 8 * size - count * width;
    if (leftOver >= 8 && Bits.get(bytes, bit, leftOver) != 0) {
      throw in.truncated();
    }
  }

  private void decode(int code) throws IOException {
    boolean grows = previous != NONE && nextCode < capacity;
    if (code >= (grows ? nextCode + 1 : nextCode)) {
      throw in.corrupt("code " + code + " is not in the table");
    }
    if (grows) {
      // The first byte is set first, since the entry may be used as it is made.
      firstBytes[nextCode] = firstBytes[previous];
      int lastByte = firstBytes[code] & 0xff;
      table.define(nextCode + 1, previous + 1, lastByte);
      hasTwoZeros |= (previous | lastByte) == 0;
      nextCode++;
    }
    int end = limit + table.length(code + 1);
    if (end + PhraseTable.SLACK > text.length) {
      text = in.memory().grow(text, Math.max(end, ShortPhrases.TEXT_LENGTH) + PhraseTable.SLACK);
    }
    table.begin(code + 1, text, limit);
    limit = end;
    previous = code;
  }
}

package dev.lz78j.io.format;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.LittleEndian;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;

/**
 * Reads a stream through a buffer that inner loops may see. It never seeks, and knows its offset.
 */
public abstract sealed class ByteReader permits Input {
  /** The most bytes that can be looked at before they are consumed. */
  public static final int MAX_LOOKAHEAD = 1 << 16;

  private final InputStream stream;
  private byte[] buffer = new byte[ShortPhrases.CODED_LENGTH];
  private int position;
  private int limit;
  private long bufferOffset;
  private boolean ended;
  private boolean readsAhead = true;

  ByteReader(InputStream stream) {
    this.stream = stream;
  }

  /** Takes no byte from the stream before it is {@linkplain #request requested}, from now on. */
  public void stopReadingAhead() {
    readsAhead = false;
  }

  /** Returns the number of bytes consumed. */
  public long offset() {
    return bufferOffset + position;
  }

  /** Returns whether no byte is left. Blocks to find out. */
  public boolean atEnd() throws IOException {
    return !request(1);
  }

  /** Returns whether the next bytes are these. Reads no further than the first that differs. */
  public boolean startsWith(int... signature) throws IOException {
    for (int i = 0; i < signature.length; i++) {
      if (peek(i) != signature[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the byte {@code ahead} of the next one, or -1 if the input ends before it. */
  public int peek(int ahead) throws IOException {
    return request(ahead + 1) ? buffer[position + ahead] & 0xff : -1;
  }

  /** Returns the little-endian int {@code ahead} of the next byte. Past the input are zeros. */
  public int peekInt(int ahead) throws IOException {
    int value = 0;
    for (int i = 0; i < Integer.BYTES; i++) {
      value |= Math.max(0, peek(ahead + i)) << (8 * i);
    }
    return value;
  }

  /** Consumes one byte. */
  public int readByte() throws IOException {
    require(1);
    return buffer[position++] & 0xff;
  }

  /** Consumes a little-endian number of 0 to 8 bytes. Below 8 it is unsigned. */
  public long readNumber(int width) throws IOException {
    require(width);
    position += width;
    return LittleEndian.get(buffer, position - width, width);
  }

  /** Consumes a big-endian number of four bytes. */
  public int readBigEndianInt() throws IOException {
    return Integer.reverseBytes((int) readNumber(Integer.BYTES));
  }

  /** Consumes exactly {@code length} bytes. */
  public void readFully(byte[] target, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      require(1);
      done += take(target, offset + done, length - done);
    }
  }

  /** Consumes exactly {@code count} bytes and drops them. */
  public void skip(long count) throws IOException {
    for (long left = count; left > 0; ) {
      require(1);
      int part = (int) Math.min(left, buffered());
      position += part;
      left -= part;
    }
  }

  /** Goes forward to {@code offset}, without reading if the stream can do so. */
  public void jumpTo(long offset) throws IOException {
    long unbuffered = offset - offset() - buffered();
    if (unbuffered <= 0) {
      position += (int) (offset - offset());
    } else {
      stream.skipNBytes(unbuffered);
      startAt(offset);
    }
  }

  /** Says that the stream's next byte is at {@code offset} of the input. */
  public void startAt(long offset) {
    bufferOffset = offset;
    position = 0;
    limit = 0;
  }

  /**
   * Tries to have {@code count} bytes in the {@link #buffer}, at most {@link #MAX_LOOKAHEAD}.
   *
   * @return false if the input ends first; what there is, is buffered then
   */
  public boolean request(int count) throws IOException {
    return limit - position >= count || fill(count);
  }

  /**
   * Tries to have {@code count} bytes in the buffer, with only those that the stream has ready. It
   * does not trust a single one, which is what a decoder below says whenever it has not ended.
   */
  public boolean poll(int count) throws IOException {
    for (int ready; buffered() < count && (ready = readyBelow()) > 1; ) {
      makeRoom(count);
      readOnce(count, ready);
    }
    return buffered() >= count;
  }

  /**
   * After a {@link #poll} has failed, returns 1 if the stream says that it has more, and else 0.
   */
  public int availableBelow() throws IOException {
    return Math.min(1, readyBelow());
  }

  /** Returns the buffer, for inner loops. Any method that may read replaces or shifts it. */
  public byte[] buffer() {
    return buffer;
  }

  /** Returns the index of the next byte in the {@link #buffer}. */
  public int position() {
    return position;
  }

  /** Returns how many bytes the {@link #buffer} holds from its {@link #position}. */
  public int buffered() {
    return limit - position;
  }

  /** Consumes {@code count} buffered bytes. */
  public void consume(int count) {
    position += count;
  }

  /** Returns a view of the remaining bytes, for a library's decoder. Closing it does nothing. */
  public InputStream asStream() {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        return atEnd() ? -1 : readByte();
      }

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        return length > 0 && atEnd() ? -1 : take(target, offset, length);
      }
    };
  }

  /** Returns the exception for an input that ends too soon. */
  public abstract IOException truncated();

  final void require(int count) throws IOException {
    if (!request(count)) {
      throw truncated();
    }
  }

  final int take(byte[] target, int offset, int length) {
    int count = Math.min(length, buffered());
    System.arraycopy(buffer, position, target, offset, count);
    position += count;
    return count;
  }

  private boolean fill(int count) throws IOException {
    Interrupts.check();
    if (ended) {
      return false;
    }
    makeRoom(count);
    while (limit < count && !ended) {
      readOnce(count, Integer.MAX_VALUE);
    }
    return limit >= count;
  }

  private int readyBelow() throws IOException {
    return ended ? 0 : stream.available();
  }

  private void readOnce(int wanted, int most) throws IOException {
    int room = (readsAhead ? buffer.length : wanted) - limit;
    int read = stream.read(buffer, limit, Math.min(room, most));
    ended = read < 0;
    limit += Math.max(read, 0);
  }

  private void makeRoom(int count) {
    // The buffer starts small for short messages, and widens each time the stream fills it.
    boolean widen = count > buffer.length || limit == buffer.length;
    byte[] target = buffer;
    if (widen && buffer.length < MAX_LOOKAHEAD) {
      target = Arrays.copyOf(buffer, Math.min(MAX_LOOKAHEAD, Math.max(count, 4 * buffer.length)));
    }
    System.arraycopy(buffer, position, target, 0, limit - position);
    buffer = target;
    bufferOffset += position;
    limit -= position;
    position = 0;
  }
}

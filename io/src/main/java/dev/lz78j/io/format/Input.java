package dev.lz78j.io.format;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.text.Interrupts;
import dev.lz78j.codec.text.LittleEndian;
import dev.lz78j.codec.text.MemoryBudget;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnsupportedFeatureException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The compressed bytes of one job, with its options and memory. It buffers, never seeks, knows its
 * offset, and makes the exceptions that name the format and that offset.
 */
public final class Input {
  /** The most bytes that can be looked at before they are consumed. */
  public static final int MAX_LOOKAHEAD = 1 << 16;

  private final InputStream stream;
  private final @Nullable Path path;
  private final Options options;
  private final MemoryBudget memory;
  private String format = "input";
  private byte[] buffer = new byte[1 << 10];
  private int position;
  private int limit;
  private long bufferOffset;
  private long size;
  private boolean ended;
  private boolean readsAhead = true;

  /** Reads {@code stream}, which comes from {@code path} if that is known, and never closes it. */
  public Input(InputStream stream, @Nullable Path path, Options options) {
    this.stream = stream;
    this.path = path;
    this.options = options;
    memory = new MemoryBudget(options.memoryLimit());
  }

  /** Returns the file being read, or null for a stream. */
  public @Nullable Path path() {
    return path;
  }

  /** Returns the options of the job. */
  public Options options() {
    return options;
  }

  /** Returns the memory of the job. */
  public MemoryBudget memory() {
    return memory;
  }

  /** Returns what messages call the format. */
  public String format() {
    return format;
  }

  /** Sets what messages call the format. */
  public void setFormat(String format) {
    this.format = format;
  }

  /** Takes no byte from the stream before it is {@linkplain #request requested}, from now on. */
  public void stopReadingAhead() {
    readsAhead = false;
  }

  /** Returns the number of bytes consumed. */
  public long offset() {
    return bufferOffset + position;
  }

  /** Sets how many bytes the input has, which serves for reporting progress only. */
  public void setSize(long size) {
    this.size = size;
  }

  /** Returns the share of the input that is consumed, or NaN if its size is unknown. */
  public double fractionRead() {
    return size > 0 ? Math.min(1, (double) offset() / size) : Double.NaN;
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

  /** Consumes exactly {@code length} bytes. */
  public void readFully(byte[] target, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      require(1);
      done += take(target, offset + done, length - done);
    }
  }

  /**
   * Consumes {@code length} bytes into the start of {@code reuse}, or of a longer array from {@link
   * #memory} that replaces it. That grows only as the bytes arrive, whatever a header has claimed.
   */
  public byte[] readBlock(byte[] reuse, int length) throws IOException {
    byte[] block = reuse;
    for (int done = 0; done < length; ) {
      require(1);
      block = memory.grow(block, Math.min(length, (long) done + buffered()));
      done += take(block, done, length - done);
    }
    return block;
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

  /**
   * Tries to have {@code count} bytes in the {@link #buffer}, at most {@link #MAX_LOOKAHEAD}.
   *
   * @return false if the input ends first; what there is, is buffered then
   */
  public boolean request(int count) throws IOException {
    return limit - position >= count || fill(count);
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

  /**
   * Returns whether the next bytes are {@code signature}, cut short or with one byte changed. After
   * a member of our own formats, such bytes are a damaged member and must not pass for trailing
   * ones.
   */
  public boolean resembles(int... signature) throws IOException {
    int differences = 0;
    for (int i = 0; i < signature.length && differences < 2; i++) {
      if (peek(i) < 0) {
        return i > 0 && differences == 0;
      }
      differences += peek(i) == signature[i] ? 0 : 1;
    }
    return differences < 2;
  }

  /**
   * Decides, after a member of {@code format}, whether another is to be read. If none follows, it
   * deals with what does: zeros are ignored, anything else is a warning or in strict mode an error.
   */
  public boolean hasAnotherMember(FormatReader format) throws IOException {
    if (!options.concatenated() || atEnd()) {
      return false;
    }
    if (format.matches(this)) {
      return true;
    }
    skipTrailingBytes();
    return false;
  }

  /** Deals with whatever follows the last member, as {@link #hasAnotherMember} describes. */
  public void skipTrailingBytes() throws IOException {
    long start = offset();
    while (peek(0) == 0) {
      position++;
    }
    if (atEnd()) {
      return;
    }
    if (options.strict()) {
      throw new CorruptInputException(format, "other bytes follow the end", start);
    }
    options
        .warningListener()
        .accept("ignored the bytes after the " + format + " data (offset " + start + ")");
  }

  /** Returns the exception for a {@code fault} at the current offset. */
  public CorruptInputException corrupt(String fault) {
    return new CorruptInputException(format, fault, offset());
  }

  /** Returns the exception for an input that ends too soon. */
  public CorruptInputException truncated() {
    return new CorruptInputException(format, "the input is truncated", bufferOffset + limit);
  }

  /** Returns the exception for a {@code feature} at the current offset. */
  public UnsupportedFeatureException unsupported(String feature) {
    return new UnsupportedFeatureException(format, feature, offset());
  }

  /** Returns the exception for a text past the length limit. */
  public LimitExceededException tooLong() {
    return tooLong(options);
  }

  /** Returns the exception for a text past the length limit of {@code options}. */
  public static LimitExceededException tooLong(Options options) {
    return new LimitExceededException(
        Limit.LENGTH, "the text exceeds the length limit of " + options.maxLength() + " bytes");
  }

  private void require(int count) throws IOException {
    if (!request(count)) {
      throw truncated();
    }
  }

  private int take(byte[] target, int offset, int length) {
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
    while (limit < count && !ended) {
      int read = stream.read(buffer, limit, (readsAhead ? buffer.length : count) - limit);
      ended = read < 0;
      limit += Math.max(read, 0);
    }
    return limit >= count;
  }
}

package dev.lz78j.spi.hadoop;

import dev.lz78j.io.Options;
import dev.lz78j.io.format.lz78.SplitText;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.hadoop.fs.Seekable;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of the members that start in a split, and then as much as the record reader wants.
 *
 * <p>Hadoop's line readers skip the first line of every split but the first, and go on until the
 * position has passed the end. So no read crosses the end of the split's own text, and the position
 * passes the end with the first read behind it. Every other read ends where {@link Delimiters}
 * says.
 */
final class SplitStream extends SplitCompressionInputStream {
  private static final int BUFFER_SIZE = 1 << 16;

  private final SplitText text;
  private final Delimiters delimiters;
  private final byte[] buffer = new byte[BUFFER_SIZE];
  private int position;
  private int limit;

  /** Where in the buffer the split's own text ends, if that is known and has not been passed. */
  private int boundary = -1;

  private boolean isPast;
  private boolean ended;
  private @Nullable IOException failure;

  /** Reads {@code in}, which is {@link Seekable}. */
  SplitStream(InputStream in, long start, long end, Options options, Delimiters delimiters)
      throws IOException {
    super(in, start, end);
    this.delimiters = delimiters;
    text = new SplitText(this::readAt, start, end, options);
  }

  private int readAt(long offset, byte[] target, int from, int length) throws IOException {
    Seekable file = (Seekable) in;
    try {
      if (file.getPos() != offset) {
        file.seek(offset);
      }
    } catch (EOFException e) {
      return -1;
    }
    return in.read(target, from, length);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, target.length);
    if (length == 0) {
      return 0;
    }
    int wanted = Math.min(length, BUFFER_SIZE / 2);
    fill(wanted);
    if (position == boundary) {
      isPast = true;
      boundary = -1;
      fill(wanted);
    }
    int stop = boundary < 0 ? limit : boundary;
    int count = Math.min(length, stop - position);
    if (count == 0 && failure != null) {
      throw failure;
    }
    if (position + count < stop || (boundary < 0 && !ended)) {
      count = delimiters.safeLength(buffer, position, count);
    }
    System.arraycopy(buffer, position, target, offset, count);
    position += count;
    return count == 0 ? -1 : count;
  }

  private void fill(int wanted) {
    if (limit - position >= wanted || boundary >= 0) {
      return;
    }
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    try {
      while (limit < wanted && boundary < 0 && !ended) {
        int count = text.read(buffer, limit, BUFFER_SIZE - limit);
        ended = count < 0;
        boundary = !ended && !isPast && text.isPastRange() ? limit : -1;
        limit += Math.max(0, count);
      }
    } catch (IOException e) {
      // The bytes before the fault are good, and go out first.
      failure = e;
      ended = true;
    }
  }

  @Override
  public long getPos() {
    long end = getAdjustedEnd();
    return isPast
        ? Math.max(end + 1, text.offset())
        : Math.max(getAdjustedStart(), Math.min(end, text.offset()));
  }

  @Override
  public int available() {
    return position < limit || ended ? limit - position : 1;
  }

  /** A split has no state to forget: its members follow one another. */
  @Override
  public void resetState() {}

  @Override
  public void close() throws IOException {
    text.close();
    super.close();
  }
}

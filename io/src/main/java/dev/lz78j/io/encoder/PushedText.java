package dev.lz78j.io.encoder;

import dev.lz78j.codec.text.TextSource;
import java.util.Arrays;

/**
 * The bytes that are written to a stream, as a text to read. A read returns 0 when it has caught up
 * with the writer. Short writes are gathered, and long ones are read where they are.
 */
final class PushedText implements TextSource {
  private static final int MIN_GATHERED = 1 << 8;
  private static final int MAX_GATHERED = 1 << 13;
  private static final byte[] NONE = {};

  private byte[] gathered = NONE;
  private int gatheredStart;
  private int gatheredEnd;

  // The caller's array, which follows the gathered bytes.
  private byte[] lent = NONE;
  private int lentStart;
  private int lentEnd;

  private boolean isEnded;

  /** Appends bytes. If it returns true, all must be read before the caller's array can change. */
  boolean push(byte[] bytes, int offset, int count) {
    if (count > MAX_GATHERED - gatheredEnd || (count >= MIN_GATHERED && gatheredEnd == 0)) {
      lent = bytes;
      lentStart = offset;
      lentEnd = offset + count;
      return true;
    }
    if (count > gathered.length - gatheredEnd) {
      int roomy = Math.min(MAX_GATHERED, Math.max(MIN_GATHERED, 4 * gathered.length));
      gathered = Arrays.copyOf(gathered, Math.max(roomy, gatheredEnd + count));
    }
    System.arraycopy(bytes, offset, gathered, gatheredEnd, count);
    gatheredEnd += count;
    return false;
  }

  /** Says that no more bytes will be pushed. */
  void end() {
    isEnded = true;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    int count = Math.min(length, gatheredEnd - gatheredStart);
    System.arraycopy(gathered, gatheredStart, target, offset, count);
    gatheredStart += count;
    int more = Math.min(length - count, lentEnd - lentStart);
    System.arraycopy(lent, lentStart, target, offset + count, more);
    lentStart += more;
    if (count + more > 0) {
      return count + more;
    }
    gatheredStart = gatheredEnd = lentStart = lentEnd = 0;
    lent = NONE;
    return isEnded ? -1 : 0;
  }
}

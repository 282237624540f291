package dev.lz78j.io.pipeline;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Input;
import java.io.IOException;

/** Holds a text to the length limit. */
final class LimitedText implements TextSource {
  private final TextSource text;
  private final Input in;
  private long left;

  LimitedText(TextSource text, Input in) {
    this.text = text;
    this.in = in;
    left = in.options().maxLength();
  }

  @Override
  public int read(byte[] target, int offset, int size) throws IOException {
    // The bytes within the limit are handed out, and the first one past it is the error.
    int count = text.read(target, offset, (int) Math.max(1, Math.min(size, left)));
    if (count > 0 && left == 0) {
      throw in.tooLong();
    }
    left -= Math.max(count, 0);
    return count;
  }

  @Override
  public long skip(long count) throws IOException {
    long skipped = text.skip(Math.min(count, left));
    left -= skipped;
    // A read tells the end of the text from the end of the limit.
    return skipped < count && left == 0 ? skipped + TextSource.super.skip(1) : skipped;
  }

  @Override
  public int available() throws IOException {
    return text.available();
  }
}

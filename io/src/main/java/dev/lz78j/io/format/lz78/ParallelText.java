package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.text.TextSource;
import java.io.IOException;

/** The text of a file: from several threads for as long as that goes well, and then from one. */
final class ParallelText implements TextSource {
  private final ParallelMembers members;
  private final Lz78Text rest;
  private boolean isParallel = true;
  private byte[] text = {};
  private int position;

  ParallelText(ParallelMembers members, Lz78Text rest) {
    this.members = members;
    this.rest = rest;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (isParallel && position == text.length) {
      setText(new byte[0]);
      byte[] next = members.next();
      if (next == null) {
        goSerial();
      } else {
        setText(next);
      }
    }
    if (!isParallel) {
      return rest.read(target, offset, length);
    }
    int count = Math.min(length, text.length - position);
    System.arraycopy(text, position, target, offset, count);
    position += count;
    return count;
  }

  /** Whoever skips may want little of what follows, so nothing is decoded ahead from then on. */
  @Override
  public long skip(long count) throws IOException {
    int held = (int) Math.min(count, text.length - position);
    position += held;
    if (position < text.length) {
      return held;
    }
    if (isParallel) {
      goSerial();
    }
    return held + rest.skip(count - held);
  }

  private void goSerial() throws IOException {
    isParallel = false;
    setText(new byte[0]);
    members.close();
    rest.jumpPast(members.done());
  }

  private void setText(byte[] bytes) {
    text = bytes;
    position = 0;
  }
}

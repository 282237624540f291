package dev.lz78j.io.format;

import java.util.zip.Checksum;

/** What XXH32 and XXH64 share: the bytes come in stripes, of which four lanes each take a word. */
public abstract class StripedHash implements Checksum {
  /** The bytes behind the last whole stripe. */
  protected final byte[] tail;

  protected long length;

  /** The size of a {@code stripe} is a power of two. */
  protected StripedHash(int stripe) {
    tail = new byte[stripe];
  }

  /** Takes the whole stripes in [from, to). */
  protected abstract void absorb(byte[] bytes, int from, int to);

  @Override
  public final void update(int value) {
    update(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public final void update(byte[] bytes, int offset, int count) {
    int held = tailLength();
    int head = Math.min(count, tail.length - held);
    System.arraycopy(bytes, offset, tail, held, head);
    length += count;
    if (held + head == tail.length) {
      int tailStart = offset + count - tailLength();
      absorb(tail, 0, tail.length);
      absorb(bytes, offset + head, tailStart);
      System.arraycopy(bytes, tailStart, tail, 0, tailLength());
    }
  }

  protected final int tailLength() {
    return (int) length & (tail.length - 1);
  }
}

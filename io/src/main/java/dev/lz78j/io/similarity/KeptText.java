package dev.lz78j.io.similarity;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.GrowingBytes;
import dev.lz78j.codec.support.Loan;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.format.BulkStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** A decoded text that is kept to save time, until its memory is needed for anything else. */
final class KeptText extends OutputStream {
  /** The text is gone for good, and whoever was reading it must begin again from its source. */
  static final class DroppedException extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final Loan loan;
  private volatile @Nullable GrowingBytes text;

  KeptText(MemoryBudget memory) {
    loan = memory.borrow("a text", () -> text = null);
    text = new GrowingBytes(loan.memory());
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    loan.beginUse();
    try {
      held().write(bytes, offset, length);
    } catch (LimitExceededException e) {
      throw new DroppedException();
    } finally {
      loan.endUse();
    }
  }

  /** Returns the text from its start, or null if it is gone. */
  @Nullable InputStream open() {
    return text == null ? null : new KeptStream();
  }

  @Override
  public void close() {
    loan.close();
  }

  private GrowingBytes held() throws DroppedException {
    GrowingBytes held = text;
    if (held == null) {
      throw new DroppedException();
    }
    return held;
  }

  /** Needs no lock: a call that has the array may finish its copy. */
  private final class KeptStream extends BulkStream {
    private int position;

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      GrowingBytes held = held();
      int count = Math.min(length, held.size() - position);
      System.arraycopy(held.array(), position, bytes, offset, count);
      position += count;
      return count == 0 && length > 0 ? -1 : count;
    }
  }
}

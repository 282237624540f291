package dev.lz78j.io;

import dev.lz78j.codec.support.Interrupts;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An output stream whose format has an end, which can be written without closing the stream below.
 * After a failure, every write, flush or finish throws that failure again, and the end is never
 * written: output that lacks something does not look whole.
 */
public abstract sealed class FinishableOutputStream extends OutputStream
    permits EncodingOutputStream, SlpOutputStream, TranscodingOutputStream {
  private interface Action {
    void run() throws IOException;
  }

  private final OutputStream out;
  private final byte[] single = new byte[1];
  private @Nullable IOException failure;
  private boolean finished;
  private boolean closed;

  FinishableOutputStream(OutputStream out) {
    this.out = Objects.requireNonNull(out);
  }

  @Override
  public final void write(int b) throws IOException {
    single[0] = (byte) b;
    write(single, 0, 1);
  }

  @Override
  public final void write(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    checkUsable();
    if (finished) {
      throw new IOException("the stream is finished");
    }
    try {
      Interrupts.check();
      take(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  @Override
  public final void flush() throws IOException {
    if (!finished) {
      attempt(this::drain);
    }
    attempt(out::flush);
  }

  /** Writes the end of the output and leaves the stream below open. A second call does nothing. */
  public final void finish() throws IOException {
    checkUsable();
    if (!finished) {
      attempt(this::end);
      finished = true;
      release();
    }
  }

  /**
   * Finishes, and closes the stream below whatever happens. If an earlier call has failed, it
   * throws an exception with that cause. A second call does nothing.
   */
  @Override
  public final void close() throws IOException {
    if (closed) {
      return;
    }
    try (out) {
      if (failure != null) {
        // Not the failure itself, which try-with-resources would try to suppress in itself.
        throw new IOException("the output is incomplete: " + failure.getMessage(), failure);
      }
      finish();
    } finally {
      closed = true;
      release();
    }
  }

  abstract void take(byte[] bytes, int offset, int length) throws IOException;

  /** Writes out as much of what was taken as the format allows. */
  void drain() throws IOException {}

  abstract void end() throws IOException;

  /** Frees what the garbage collector would not. May be called twice. */
  void release() throws IOException {}

  private void attempt(Action action) throws IOException {
    checkUsable();
    try {
      action.run();
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  private void checkUsable() throws IOException {
    if (closed) {
      throw new IOException("the stream is closed");
    }
    if (failure != null) {
      throw failure;
    }
  }
}

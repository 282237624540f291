package dev.lz78j.io;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.io.pipeline.Failures;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An output stream whose format has an end, which {@link #finish} writes without closing the
 * underlying stream. It is the base of this library's output streams, and is for one thread at a
 * time.
 *
 * <p>After a failure of any kind, every write, flush or finish throws an exception with that cause,
 * and the end is never written. So a reader cannot take incomplete output for whole, unless it is
 * {@code .Z}, which has no end mark.
 *
 * <p>An interrupted thread can still flush, finish and close. It can also write 128 KiB more, so
 * that the contents of a buffered stream around this one are not lost. Beyond that, a write throws
 * an {@link java.io.InterruptedIOException}. So does a flush or finish during which the interrupt
 * arrives, and the finish of a {@link TranscodingOutputStream} whose text is longer than 256 KiB.
 */
public abstract sealed class FinishableOutputStream extends OutputStream
    permits EncodingOutputStream, SlpOutputStream, TranscodingOutputStream {
  private static final int GRACE_BYTES = 1 << 17;

  /** What the subclasses write to. */
  final GracefulSink sink;

  private final OutputStream out;
  private final byte[] single = new byte[1];
  private @Nullable Throwable failure;
  private int grace = GRACE_BYTES;
  private boolean finished;
  private boolean closed;

  FinishableOutputStream(OutputStream out) {
    this.out = Objects.requireNonNull(out);
    sink = new GracefulSink(out);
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
      if (Thread.currentThread().isInterrupted() && length <= grace) {
        grace -= length;
        sink.withGrace(() -> take(bytes, offset, length));
      } else {
        Interrupts.check();
        take(bytes, offset, length);
      }
    } catch (Throwable e) {
      fail(e);
      throw e;
    }
  }

  /**
   * Writes as much of the text so far as the format allows, and flushes the underlying stream. Each
   * subclass says how much that is.
   *
   * @throws IOException if writing fails, an earlier call has failed, or this stream is closed
   */
  @Override
  public final void flush() throws IOException {
    if (!finished) {
      attempt(() -> sink.withGrace(this::drain));
    }
    attempt(out::flush);
  }

  /**
   * Writes the end of the output, and leaves the underlying stream open and unflushed. Nothing can
   * be written afterwards. A second call does nothing.
   *
   * @throws IOException if writing fails, a limit is exceeded, an earlier call has failed, or this
   *     stream is closed
   */
  public final void finish() throws IOException {
    checkUsable();
    if (!finished) {
      attempt(() -> sink.withGrace(this::end));
      finished = true;
      release();
    }
  }

  /**
   * Finishes the output, and closes the underlying stream even if that fails. A second call does
   * nothing.
   *
   * @throws IOException if finishing or closing fails, or an earlier call has failed, so that the
   *     output is incomplete
   */
  @Override
  public final void close() throws IOException {
    if (closed) {
      return;
    }
    try {
      if (failure != null) {
        throw new IOException("the output is incomplete: " + Failures.describe(failure), failure);
      }
      finish();
    } catch (Throwable e) {
      Failures.closeAfter(e, out);
      throw e;
    } finally {
      closed = true;
    }
    out.close();
  }

  abstract void take(byte[] bytes, int offset, int length) throws IOException;

  /** Writes out as much of what was taken as the format allows. */
  void drain() throws IOException {}

  abstract void end() throws IOException;

  /** Gives back memory and files. May be called twice. */
  abstract void release() throws IOException;

  private void attempt(GracefulSink.Work action) throws IOException {
    checkUsable();
    try {
      action.run();
    } catch (Throwable e) {
      fail(e);
      throw e;
    }
  }

  private void fail(Throwable cause) {
    failure = cause;
    Failures.closeAfter(cause, this::release);
  }

  private void checkUsable() throws IOException {
    if (closed) {
      throw new IOException("the stream is closed");
    }
    if (failure != null) {
      // Not the failure itself, which try-with-resources would try to suppress in itself.
      throw Failures.again(failure);
    }
  }
}

package dev.lz78j.spi.hadoop;

import dev.lz78j.io.FinishableOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import org.apache.hadoop.io.DataOutputBuffer;
import org.apache.hadoop.io.compress.CompressionOutputStream;

/**
 * One of our output streams as the type that Hadoop wants. After {@link #resetState}, the next
 * write or {@link #finish} begins a new member. Closing does not: the shuffle resets last of all.
 */
final class CodecOutputStream extends CompressionOutputStream {
  private final Function<OutputStream, FinishableOutputStream> opener;
  private final boolean mayRestart;
  private FinishableOutputStream member;
  private boolean used;
  private boolean reset;
  private boolean closed;

  CodecOutputStream(
      OutputStream out,
      Function<OutputStream, FinishableOutputStream> opener,
      boolean concatenates) {
    super(out);
    this.opener = opener;
    // Whoever compresses into memory, as a SequenceFile does, frames each member there.
    mayRestart =
        concatenates || out instanceof DataOutputBuffer || out instanceof ByteArrayOutputStream;
    member = opener.apply(out);
  }

  @Override
  public void write(int b) throws IOException {
    member().write(b);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    member().write(bytes, offset, length);
  }

  @Override
  public void flush() throws IOException {
    (used && !reset ? member : out).flush();
  }

  @Override
  public void finish() throws IOException {
    member().finish();
  }

  @Override
  public void resetState() {
    reset = used && !closed;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    reset = false;
    member.close();
  }

  private FinishableOutputStream member() throws IOException {
    if (reset) {
      if (!mayRestart) {
        throw new IOException("a .Z file cannot go on after its end; use the lz78 codec");
      }
      member = opener.apply(out);
      reset = false;
    }
    used = true;
    return member;
  }
}

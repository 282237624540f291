package dev.lz78j.spi.hadoop;

import dev.lz78j.io.FinishableOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Function;
import org.apache.hadoop.io.compress.CompressionOutputStream;

/**
 * One of our output streams as the type that Hadoop wants. After {@link #resetState}, the next
 * write or {@link #finish} begins a new member. Closing does not: the shuffle resets last of all.
 */
final class CodecOutputStream extends CompressionOutputStream {
  private final Function<OutputStream, FinishableOutputStream> opener;
  private final boolean concatenates;
  private FinishableOutputStream member;
  private boolean used;
  private boolean reset;
  private boolean closed;

  /** How the member left a buffer in memory, once it is finished. */
  private Optional<BufferEnd> end = Optional.empty();

  CodecOutputStream(
      OutputStream out,
      Function<OutputStream, FinishableOutputStream> opener,
      boolean concatenates) {
    super(out);
    this.opener = opener;
    this.concatenates = concatenates;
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
    end = BufferEnd.of(out);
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
      if (!concatenates && !isFramed()) {
        throw new IOException("a .Z file cannot go on after its end; use the lz78 codec");
      }
      member = opener.apply(out);
      reset = false;
      end = Optional.empty();
    }
    used = true;
    return member;
  }

  /** Returns whether the owner of the sink keeps the last member apart, as a SequenceFile does. */
  private boolean isFramed() {
    return end.isPresent() && !end.equals(BufferEnd.of(out));
  }
}

package dev.lz78j.spi.compress;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lz78j.io.FinishableOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;

/**
 * One of our output streams as the type that commons-compress wants. Little is inherited: the base
 * class writes an array byte by byte, and closes without finishing.
 *
 * <p>Before 1.27 the base class is a bare {@link OutputStream}, and before 1.28 it has none of the
 * other methods that are overridden here. So nothing of it is called but the empty constructor.
 */
final class PluginOutputStream<T extends OutputStream> extends CompressorOutputStream<T> {
  private final OutputStream sink;
  private final FinishableOutputStream encoder;
  private boolean closed;

  /** Takes an {@code encoder} that writes to {@code sink}. */
  PluginOutputStream(T sink, FinishableOutputStream encoder) {
    this.sink = sink;
    this.encoder = encoder;
  }

  @Override
  public void write(int b) throws IOException {
    encoder.write(b);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    encoder.write(bytes, offset, length);
  }

  @Override
  public byte[] writeUsAsciiRaw(String data) throws IOException {
    byte[] bytes = data.getBytes(US_ASCII);
    sink.write(bytes);
    return bytes;
  }

  @Override
  public void flush() throws IOException {
    encoder.flush();
  }

  @Override
  public void finish() throws IOException {
    encoder.finish();
  }

  @Override
  public void close() throws IOException {
    closed = true;
    encoder.close();
  }

  @Override
  public boolean isClosed() {
    return closed;
  }
}

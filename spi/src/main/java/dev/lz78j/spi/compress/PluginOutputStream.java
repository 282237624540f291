package dev.lz78j.spi.compress;

import dev.lz78j.io.FinishableOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;

/**
 * One of our output streams as the type that commons-compress wants. Little is inherited: the base
 * class writes an array byte by byte, and closes without finishing.
 */
final class PluginOutputStream<T extends OutputStream> extends CompressorOutputStream<T> {
  private final FinishableOutputStream encoder;
  private boolean closed;

  /** Takes an {@code encoder} that writes to {@code out}. */
  PluginOutputStream(T out, FinishableOutputStream encoder) {
    super(out);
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
  public void flush() throws IOException {
    encoder.flush();
  }

  @Override
  public void finish() throws IOException {
    encoder.finish();
    super.finish();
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

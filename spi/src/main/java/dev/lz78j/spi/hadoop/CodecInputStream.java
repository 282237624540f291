package dev.lz78j.spi.hadoop;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.UnaryOperator;
import org.apache.hadoop.io.compress.CompressionInputStream;

/**
 * One of our input streams as the type that Hadoop wants. It takes no byte before the first read,
 * because a {@code SequenceFile} opens and resets it before filling the buffer below.
 */
final class CodecInputStream extends CompressionInputStream {
  private final UnaryOperator<InputStream> opener;
  private InputStream decoder;

  CodecInputStream(InputStream in, UnaryOperator<InputStream> opener) throws IOException {
    super(in);
    this.opener = opener;
    decoder = opener.apply(in);
  }

  @Override
  public int read() throws IOException {
    return decoder.read();
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return decoder.read(target, offset, length);
  }

  @Override
  public long skip(long count) throws IOException {
    return decoder.skip(count);
  }

  @Override
  public int available() throws IOException {
    return decoder.available();
  }

  /** Forgets all that was read, and expects a member where the stream below is now. */
  @Override
  public void resetState() {
    decoder = opener.apply(in);
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}

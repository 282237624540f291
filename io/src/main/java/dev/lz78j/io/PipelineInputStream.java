package dev.lz78j.io;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.pipeline.TextInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** The base of the input streams here, which keeps the pipeline out of their signatures. */
abstract class PipelineInputStream extends InputStream {
  private final TextInputStream stream;

  <T extends TextSource & Closeable> PipelineInputStream(T source) {
    stream = new TextInputStream(source, source);
  }

  @Override
  public int read() throws IOException {
    return stream.read();
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return stream.read(target, offset, length);
  }

  @Override
  public byte[] readAllBytes() throws IOException {
    return stream.readAllBytes();
  }

  @Override
  public long skip(long count) throws IOException {
    return stream.skip(count);
  }

  @Override
  public int available() throws IOException {
    return stream.available();
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}

package dev.lz78j.spi.compress;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.utils.InputStreamStatistics;

/** One of our input streams, with the bytes counted on both sides of it. */
final class PluginInputStream extends CompressorInputStream implements InputStreamStatistics {
  interface Opener {
    InputStream open(InputStream source) throws IOException;
  }

  private final CountedSource source;
  private final InputStream decoder;

  PluginInputStream(InputStream in, Opener opener) throws CompressorException {
    source = new CountedSource(in);
    try {
      decoder = opener.open(source);
    } catch (IOException e) {
      throw new CompressorException(e.getMessage(), e);
    }
  }

  @Override
  public int read() throws IOException {
    int next = decoder.read();
    count(next < 0 ? 0 : 1);
    return next;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = decoder.read(target, offset, length);
    count(count);
    return count;
  }

  @Override
  public long skip(long length) throws IOException {
    long count = decoder.skip(length);
    count(count);
    return count;
  }

  @Override
  public int available() throws IOException {
    return decoder.available();
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }

  @Override
  public long getCompressedCount() {
    return source.count;
  }

  private static final class CountedSource extends FilterInputStream {
    private long count;

    CountedSource(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      count += next < 0 ? 0 : 1;
      return next;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int size = in.read(target, offset, length);
      count += Math.max(size, 0);
      return size;
    }
  }
}

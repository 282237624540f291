package dev.lz78j.io.format;

import java.io.IOException;
import java.io.InputStream;

/** A stream that needs only its array method written. */
public abstract class BulkStream extends InputStream {
  @Override
  public final int read() throws IOException {
    byte[] single = new byte[1];
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
  }

  @Override
  public abstract int read(byte[] target, int offset, int length) throws IOException;
}

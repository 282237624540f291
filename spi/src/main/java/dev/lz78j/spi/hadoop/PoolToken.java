package dev.lz78j.spi.hadoop;

import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CodecPool;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.jspecify.annotations.Nullable;

/**
 * What {@link CodecPool} lends for our codecs, whose state is in their streams. Null would not do:
 * the shuffle takes it to mean that nothing is compressed. It can be lent and returned, and refuses
 * data.
 */
final class PoolToken implements Compressor, Decompressor {
  @Override
  public void reinit(@Nullable Configuration configuration) {}

  @Override
  public void reset() {}

  @Override
  public void finish() {}

  @Override
  public void end() {}

  @Override
  public boolean needsInput() {
    return true;
  }

  @Override
  public boolean needsDictionary() {
    return false;
  }

  @Override
  public boolean finished() {
    return false;
  }

  @Override
  public long getBytesRead() {
    return 0;
  }

  @Override
  public long getBytesWritten() {
    return 0;
  }

  @Override
  public int getRemaining() {
    return 0;
  }

  @Override
  public void setInput(byte[] bytes, int offset, int length) {
    throw streamsOnly();
  }

  @Override
  public void setDictionary(byte[] bytes, int offset, int length) {
    throw streamsOnly();
  }

  @Override
  public int compress(byte[] target, int offset, int length) {
    throw streamsOnly();
  }

  @Override
  public int decompress(byte[] target, int offset, int length) {
    throw streamsOnly();
  }

  private static UnsupportedOperationException streamsOnly() {
    return new UnsupportedOperationException(
        "this codec works only through createInputStream and createOutputStream");
  }
}

package dev.lz78j.io.format.lz4;

import java.util.zip.Checksum;
import net.jpountz.xxhash.StreamingXXHash32;
import net.jpountz.xxhash.XXHashFactory;

/** The checksum of LZ4 frames. lz4-java's own {@link Checksum} view drops the top four bits. */
final class XxHash32 implements Checksum {
  /** The native and Unsafe instances make recent JVMs print warnings. */
  static final XXHashFactory FACTORY = XXHashFactory.safeInstance();

  private final StreamingXXHash32 hash = FACTORY.newStreamingHash32(0);

  static long of(byte[] bytes, int offset, int length) {
    return Integer.toUnsignedLong(FACTORY.hash32().hash(bytes, offset, length, 0));
  }

  @Override
  public void update(int value) {
    update(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void update(byte[] bytes, int offset, int length) {
    hash.update(bytes, offset, length);
  }

  @Override
  public long getValue() {
    return Integer.toUnsignedLong(hash.getValue());
  }

  @Override
  public void reset() {
    hash.reset();
  }
}

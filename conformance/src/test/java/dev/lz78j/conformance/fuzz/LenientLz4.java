package dev.lz78j.conformance.fuzz;

import java.nio.ByteBuffer;
import net.jpountz.lz4.LZ4SafeDecompressor;

/** A naive decoder of LZ4 blocks for lz4-java's framings. It lets matches come close to the end. */
final class LenientLz4 extends LZ4SafeDecompressor {
  private static final int MIN_MATCH = 4;

  @Override
  public int decompress(byte[] block, int from, int size, byte[] text, int to, int room) {
    return decompress(ByteBuffer.wrap(block), from, size, ByteBuffer.wrap(text), to, room);
  }

  @Override
  public int decompress(ByteBuffer block, int from, int size, ByteBuffer text, int to, int room) {
    ByteBuffer in = block.slice(from, size);
    ByteBuffer out = text.slice(to, room);
    while (true) {
      int token = in.get() & 0xff;
      for (int left = readLength(token >>> 4, in); left > 0; left--) {
        out.put(in.get());
      }
      if (!in.hasRemaining()) {
        return out.position();
      }
      int distance = Character.reverseBytes(in.getChar());
      for (int left = readLength(token & 15, in) + MIN_MATCH; left > 0; left--) {
        out.put(out.get(out.position() - distance));
      }
    }
  }

  private static int readLength(int start, ByteBuffer in) {
    int length = start;
    for (int part = start == 15 ? 255 : 0; part == 255; length += part) {
      part = in.get() & 0xff;
    }
    return length;
  }
}

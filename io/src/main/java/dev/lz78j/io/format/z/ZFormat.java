package dev.lz78j.io.format.z;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.MagicFormat;
import java.io.IOException;

/**
 * The format of Unix compress: two magic bytes, a byte of flags, and LZW codes up to the end of the
 * input. It has no checksum, no length and no end mark, and so no second member.
 */
public final class ZFormat extends MagicFormat {
  static final int[] MAGIC = {0x1f, 0x9d};

  /** The flag that makes code 256 the clear code. */
  static final int BLOCK_MODE = 0x80;

  static final int RESERVED_FLAGS = 0x60;
  static final int WIDTH_MASK = 0x1f;
  static final int MAX_WIDTH = 16;

  public ZFormat() {
    super(MAGIC);
  }

  @Override
  public boolean matchesSurely(Input in) throws IOException {
    return matches(in) && (in.peek(MAGIC.length) & (BLOCK_MODE | RESERVED_FLAGS)) == BLOCK_MODE;
  }

  @Override
  public Content open(Input in) throws IOException {
    return new Content.Bytes(new ZDecoder(in));
  }
}

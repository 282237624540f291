package dev.lz78j.io.format.lz4;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.MagicFormat;
import java.io.IOException;

/** Firefox's files: a signature, the length of the text and a single LZ4 block. */
public final class FirefoxLz4Format extends MagicFormat {
  private static final int[] MAGIC = {'m', 'o', 'z', 'L', 'z', '4', '0', 0};

  public FirefoxLz4Format() {
    super(MAGIC);
  }

  @Override
  public Content open(Input in) throws IOException {
    in.skip(MAGIC.length);
    return new Content.Tokens(RawBlock.afterLength(in));
  }
}

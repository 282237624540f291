package dev.lz78j.io.format.lz4;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;

/** A single LZ4 block, with nothing around it. */
public final class RawLz4Format implements FormatReader {
  @Override
  public Content open(Input in) {
    return new Content.Tokens(new RawBlock(in));
  }
}

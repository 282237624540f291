package dev.lz78j.io.format.lz4;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import java.io.IOException;

/** The length of the text and a single LZ4 block, as lz4-java and Python's {@code lz4} write. */
public final class SizedLz4Format implements FormatReader {
  @Override
  public Content open(Input in) throws IOException {
    return new Content.Tokens(RawBlock.afterLength(in));
  }
}

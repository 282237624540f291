package dev.lz78j.io.format.snappy;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.HadoopBlocks;
import dev.lz78j.io.format.Input;

/** What Hadoop's {@code SnappyCodec} writes: Snappy blocks in {@link HadoopBlocks}. */
public final class HadoopSnappyFormat implements FormatReader {
  @Override
  public Content open(Input in) {
    return new Content.Tokens(
        new HadoopBlocks(in, (size, maxLength) -> Elements.ofChunk(in, size, maxLength)));
  }
}

package dev.lz78j.io.format.lz4;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.HadoopBlocks;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenReader;
import java.io.IOException;

/** What Hadoop's {@code Lz4Codec} writes: LZ4 blocks in {@link HadoopBlocks}. */
public final class HadoopLz4Format implements FormatReader {
  @Override
  public Content open(Input in) {
    Block block = new Block(in);
    return new Content.Tokens(
        new HadoopBlocks(in, (size, maxLength) -> load(block, size, maxLength)));
  }

  private static TokenReader load(Block block, int size, int maxLength) throws IOException {
    block.load(size);
    block.measure(0, maxLength);
    return sink -> {
      if (sink.position() == 0) {
        // Measuring has shown that no copy leaves its block.
        sink.resetHistory(Block.MAX_DISTANCE);
      }
      block.send(sink);
      return !block.isSent();
    };
  }
}

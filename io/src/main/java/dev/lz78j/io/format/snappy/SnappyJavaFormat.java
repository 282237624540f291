package dev.lz78j.io.format.snappy;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.MagicFormat;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The stream of snappy-java's {@code SnappyOutputStream}. It has no checksum and no end mark.
 *
 * <pre>
 * member = 82 "SNAPPY" 00 | version (4) | oldest version that reads it (4) | chunk...
 * chunk  = size (4, big-endian) | a Snappy block
 * </pre>
 */
public final class SnappyJavaFormat extends MagicFormat {
  private static final int[] MAGIC = {0x82, 'S', 'N', 'A', 'P', 'P', 'Y', 0};

  public SnappyJavaFormat() {
    super(MAGIC);
  }

  @Override
  public Content open(Input in) throws IOException {
    readHeader(in);
    return new Content.Tokens(new SizedChunks(in));
  }

  /** Some releases wrote the versions little-endian, and all have the same layout. */
  private static void readHeader(Input in) throws IOException {
    in.skip(MAGIC.length + 2 * Integer.BYTES);
  }

  private final class SizedChunks implements TokenReader {
    private final Input in;
    private @Nullable TokenReader chunk;

    SizedChunks(Input in) {
      this.in = in;
    }

    @Override
    public boolean read(TokenSink sink) throws IOException {
      if (chunk != null) {
        chunk = chunk.read(sink) ? chunk : null;
      } else if (Members.stopsBeforeBlock(in, MAGIC)) {
        if (!Members.hasAnotherAfterZeros(in, SnappyJavaFormat.this)) {
          return false;
        }
        readHeader(in);
      } else {
        int size = in.readBigEndianInt();
        if (size < 0) {
          throw in.corrupt("a chunk has the impossible size " + size);
        }
        chunk = Elements.ofChunk(in, size, Integer.MAX_VALUE);
      }
      return true;
    }
  }
}

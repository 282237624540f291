package dev.lz78j.io.format.lz4;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.MagicFormat;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;
import java.util.zip.Checksum;

/**
 * The stream of lz4-java's {@code LZ4BlockOutputStream}: independent blocks, then an empty one.
 *
 * <pre>
 * block = "LZ4Block" | method and level | size (4) | length of the text (4) | checksum (4) | bytes
 * </pre>
 *
 * The stream does not say which checksum it has. This reads the default one.
 */
public final class Lz4JavaFormat extends MagicFormat {
  private static final int[] MAGIC = "LZ4Block".chars().toArray();
  private static final int STORED = 0x10;
  private static final int COMPRESSED = 0x20;
  private static final int LEAST_BLOCK_LIMIT = 1 << 10;
  private static final int CHECKSUM_SEED = 0x9747b28c;

  /** Blocks have at most 32 MiB, so the top byte of a size is at most this, and is not text. */
  private static final int MAX_TOP_BYTE = 2;

  public Lz4JavaFormat() {
    super(MAGIC);
  }

  @Override
  public boolean matches(Input in) throws IOException {
    return in.startsWith(MAGIC)
        && (in.offset() > 0 || in.peek(MAGIC.length + Integer.BYTES) <= MAX_TOP_BYTE);
  }

  @Override
  public Content open(Input in) {
    return new Content.Tokens(new Blocks(in));
  }

  private final class Blocks implements TokenReader {
    private final Input in;
    private final Block block;
    private long checksum;

    Blocks(Input in) {
      this.in = in;
      block = new Block(in);
    }

    @Override
    public boolean read(TokenSink sink) throws IOException {
      if (block.isSent()) {
        if (!loadBlock()) {
          return Members.hasAnother(in, Lz4JavaFormat.this, sink.position() > 0);
        }
        sink.resetHistory(Block.MAX_DISTANCE);
        sink.beginCheck("xxHash32", Lz4JavaFormat::newChecksum);
      }
      block.send(sink);
      if (block.isSent()) {
        sink.endCheck(checksum);
      }
      return true;
    }

    /** Returns false if the next block is the empty one that ends a member. */
    private boolean loadBlock() throws IOException {
      for (int expected : MAGIC) {
        if (in.readByte() != expected) {
          throw in.corrupt("a block does not begin with \"LZ4Block\"");
        }
      }
      int token = in.readByte();
      int method = token & 0xf0;
      long size = in.readNumber(Integer.BYTES);
      long length = in.readNumber(Integer.BYTES);
      checksum = in.readNumber(Integer.BYTES);
      if (method != STORED && method != COMPRESSED) {
        throw in.corrupt("a block has the unknown method " + (method >>> 4));
      }
      if (length > LEAST_BLOCK_LIMIT << (token & 0xf)) {
        throw in.corrupt("a block of " + length + " bytes is too long for its level");
      }
      boolean verbatim = method == STORED || length == 0;
      if (verbatim ? size != length : size > Block.maxSize((int) length)) {
        throw in.corrupt("a block of " + size + " bytes cannot hold " + length + " bytes of text");
      }
      if (length == 0) {
        if (checksum != 0) {
          throw in.corrupt("the end mark has a checksum");
        }
        return false;
      }
      block.load((int) size);
      if ((method == STORED ? block.measureStored() : block.measure(0, (int) length)) != length) {
        throw in.corrupt("a block holds less than " + length + " bytes of text");
      }
      return true;
    }
  }

  /** Returns the low 28 bits of an xxHash32, which is all that the writer stores. */
  private static Checksum newChecksum() {
    return new XxHash32(CHECKSUM_SEED) {
      @Override
      public long getValue() {
        return super.getValue() & 0x0fff_ffff;
      }
    };
  }
}

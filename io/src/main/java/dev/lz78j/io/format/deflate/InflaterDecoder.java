package dev.lz78j.io.format.deflate;

import dev.lz78j.io.format.BitBuffer;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Reads DEFLATE blocks with the JDK's zlib, and sends their text as literals. */
final class InflaterDecoder {
  private static final int MAX_PIECE = 1 << 16;

  private final Input in;
  private final BitInput bits;
  private final Inflater inflater = new Inflater(true);
  private byte[] text = new byte[1 << 10];

  InflaterDecoder(Input in, BitInput bits) {
    this.in = in;
    this.bits = bits;
  }

  /** Takes over a stream at the start of any of its blocks. */
  void start(TokenSink sink) throws IOException {
    inflater.reset();
    inflater.setDictionary(sink.history());
    int offset = bits.offset();
    if (offset > 0) {
      // An Inflater starts at a whole byte, so blocks without text replace the bits already read.
      BitBuffer prefix = emptyBlocks(offset);
      prefix.put(bits.read(8 - offset), 8 - offset);
      inflater.setInput(prefix.array(), 0, prefix.byteCount());
      inflate(sink);
    }
  }

  /** Sends the next piece. Returns false at the end of the stream. */
  boolean read(TokenSink sink) throws IOException {
    long offset = in.offset();
    long position = sink.position();
    int buffered = in.buffered();
    inflater.setInput(in.buffer(), in.position(), buffered);
    DataFormatException fault = inflate(sink);
    in.consume(buffered - inflater.getRemaining());
    if (fault != null) {
      throw in.corrupt(String.valueOf(fault.getMessage()));
    }
    if (inflater.finished()) {
      return false;
    }
    if (in.offset() == offset && sink.position() == position) {
      bits.demandMore();
    }
    return true;
  }

  void close() {
    inflater.end();
  }

  /** Sends what one call yields, also before a fault. An Inflater repeats its fault if asked on. */
  private @Nullable DataFormatException inflate(TokenSink sink) throws IOException {
    long before = inflater.getBytesWritten();
    DataFormatException fault = null;
    try {
      inflater.inflate(text);
    } catch (DataFormatException e) {
      fault = e;
    }
    int count = (int) (inflater.getBytesWritten() - before);
    sink.literals(text, 0, count);
    if (count == text.length && count < MAX_PIECE) {
      text = new byte[8 * count];
    }
    return fault;
  }

  /** Returns empty blocks, none of them final, that end at a given bit of a byte. */
  private static BitBuffer emptyBlocks(int offset) {
    BitBuffer blocks = new BitBuffer();
    if (offset % 2 == 1) {
      putEmptyDynamicBlock(blocks);
    }
    while (blocks.bitCount() % 8 != offset) {
      blocks.put(BlockDecoder.FIXED << 1, 3);
      blocks.put(0, 7); // The end of the block.
    }
    return blocks;
  }

  /** Puts 93 bits. Only a dynamic block can be empty and have an odd length. */
  private static void putEmptyDynamicBlock(BitBuffer out) {
    out.put(BlockDecoder.DYNAMIC << 1, 3);
    out.put(0, 5 + 5); // 257 literal symbols and one distance.
    out.put(19 - 4, 4);
    for (int i = 0; i < 19; i++) {
      out.put(i == 2 || i == 17 ? 1 : 0, 3); // Word 1 is a run of zeros, word 0 the length 1.
    }
    out.put((138 - 11) << 1 | 1, 8); // No word for 138 literals,
    out.put((118 - 11) << 1 | 1, 8); // nor for the other 118.
    out.put(0, 2); // One bit for the end of the block, and one for the distance.
    out.put(0, 1); // The end of the block.
  }
}

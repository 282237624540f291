package dev.lz78j.io.format.slp;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.io.format.BitBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** Writes {@link SlpFormat}, in O(rules) time and at most 12 bytes of memory a rule. */
public final class SlpWriter {
  private static final int CHUNK_BYTES = 1 << 13;

  private final OutputStream out;
  private final BitBuffer chunk = new BitBuffer();
  private long written;

  private SlpWriter(OutputStream out) {
    this.out = out;
  }

  /** Writes {@code grammar} as one member. Neither flushes nor closes {@code out}. */
  public static void write(Slp grammar, OutputStream out) throws IOException {
    // The header holds the size of the tree, and a dry run is cheaper than a copy in memory.
    long treeBytes = new SlpWriter(OutputStream.nullOutputStream()).writeTree(grammar);
    ByteBuffer fields = ByteBuffer.allocate(SlpFormat.HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int value : SlpFormat.MAGIC) {
      fields.put((byte) value);
    }
    fields.put((byte) SlpFormat.VERSION);
    fields.putInt(grammar.ruleCount()).putLong(grammar.length()).putLong(treeBytes);
    CRC32 crc = new CRC32();
    OutputStream checked = new CheckedOutputStream(out, crc);
    checked.write(fields.array());
    new SlpWriter(checked).writeTree(grammar);
    out.write(fields.putInt(0, (int) crc.getValue()).array(), 0, Integer.BYTES);
  }

  /** Returns the number of bytes written. */
  private long writeTree(Slp grammar) throws IOException {
    // Symbols still to visit; the complement of a rule means that its children are done.
    int[] stack = new int[2 * grammar.height() + 1];
    int[] symbolInFile = new int[grammar.ruleCount()];
    int defined = 0;
    int top = 0;
    if (grammar.root() != Slp.EMPTY) {
      stack[top++] = grammar.root();
    }
    while (top > 0) {
      int symbol = stack[--top];
      if (symbol < 0) {
        symbolInFile[~symbol - Slp.FIRST_RULE] = Slp.FIRST_RULE + defined++;
        writeBits(SlpFormat.JOIN, 1);
      } else if (symbol < Slp.FIRST_RULE || symbolInFile[symbol - Slp.FIRST_RULE] != 0) {
        long name = symbol < Slp.FIRST_RULE ? symbol : symbolInFile[symbol - Slp.FIRST_RULE];
        writeBits(name << 1 | SlpFormat.LEAF, 1 + SlpFormat.symbolWidth(defined));
      } else {
        stack[top++] = ~symbol;
        stack[top++] = grammar.right(symbol);
        stack[top++] = grammar.left(symbol);
      }
    }
    chunk.align();
    drain();
    return written;
  }

  private void writeBits(long value, int width) throws IOException {
    chunk.put(value, width);
    if (chunk.byteCount() >= CHUNK_BYTES) {
      drain();
    }
  }

  private void drain() throws IOException {
    Interrupts.check();
    written += chunk.drainTo(out);
  }
}

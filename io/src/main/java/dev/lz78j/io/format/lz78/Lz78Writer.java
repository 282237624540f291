package dev.lz78j.io.format.lz78;

import static dev.lz78j.io.format.lz78.Lz78Format.COUNT_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.HEADER_BYTES;

import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.io.format.BitBuffer;
import dev.lz78j.io.format.PhraseWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;

/** Writes one member of a {@code .lz78} file. */
public final class Lz78Writer implements PhraseWriter {

  private final OutputStream out;
  private final int dictionaryLimit;
  private final CRC32 check = new CRC32();
  private final BitBuffer block = new BitBuffer();
  private int pairCount;
  private int number = 1;
  private long size;

  /** Writes nothing yet. */
  public Lz78Writer(OutputStream out, int dictionaryLimit) {
    this.out = out;
    this.dictionaryLimit = dictionaryLimit;
    startBlock();
  }

  @Override
  public void write(PhraseBatch phrases) throws IOException {
    for (int i = 0; i < phrases.size(); i++) {
      put(phrases.value(i));
      number = Lz78Format.nextNumber(number, dictionaryLimit);
      if (pairCount == Lz78Format.BLOCK_PAIRS) {
        endBlock(0);
      }
    }
  }

  /** Ends the block with the beginning of the next phrase, so a reader sees the text so far. */
  public void writeProvisional(long pair) throws IOException {
    put(pair);
    endBlock(Lz78Format.PROVISIONAL);
  }

  @Override
  public void drain() throws IOException {
    writeHeaderOnce();
    if (pairCount > 0) {
      endBlock(0);
    }
  }

  @Override
  public void finish(long textLength, int textCrc) throws IOException {
    drain();
    putInt((int) textLength);
    putInt((int) (textLength >>> Integer.SIZE));
    putInt(textCrc);
    endBlock(0);
  }

  @Override
  public long size() {
    return size;
  }

  private void put(long pair) {
    block.put(pair, Lz78Format.pairWidth(number));
    pairCount++;
  }

  private void putInt(int value) {
    block.put(Integer.toUnsignedLong(value), Integer.SIZE);
  }

  /** Leaves room for the count. */
  private void startBlock() {
    block.put(0, Byte.SIZE * COUNT_BYTES);
    pairCount = 0;
  }

  private void endBlock(int flags) throws IOException {
    writeHeaderOnce();
    block.align();
    byte[] bytes = block.array();
    bytes[0] = (byte) pairCount;
    bytes[1] = (byte) ((pairCount | flags) >>> 8);
    check.update(bytes, 0, block.byteCount());
    putInt((int) check.getValue());
    size += block.drainTo(out);
    startBlock();
  }

  private void writeHeaderOnce() throws IOException {
    if (size > 0) {
      return;
    }
    byte[] header = Lz78Format.header(dictionaryLimit);
    check.update(header);
    out.write(header);
    size = HEADER_BYTES;
  }
}

package dev.lz78j.io.format.zstd;

import dev.lz78j.io.CorruptInputException;
import java.util.Arrays;

/** The Huffman code of literals (RFC 8878, 4.2), as a table that decodes one in a look-up. */
final class HuffmanTable {
  /** The longest word. The RFC has encoders stop at 11 bits, and libzstd reads 12. */
  static final int MAX_BITS = 12;

  /** How many words one {@link BackwardBits#peek} is sure to hold. */
  private static final int BATCH = 4;

  private static final int MAX_LISTED = 255;
  private static final int FIRST_DIRECT_HEADER = 128;

  private final BlockCursor block;
  private final FseTable weightTable = new FseTable(Alphabet.WEIGHTS);
  private final byte[] weights = new byte[MAX_LISTED + 1];

  /** By the next {@link #tableBits} bits: the literal, and below it a byte with its length. */
  private short[] entries = {};

  private int tableBits;

  HuffmanTable(BlockCursor block) {
    this.block = block;
  }

  /** Becomes the code that the block describes next. */
  void readDescription() throws CorruptInputException {
    int header = block.readByte();
    build(
        header < FIRST_DIRECT_HEADER
            ? readCompressedWeights(header)
            : readDirectWeights(header - FIRST_DIRECT_HEADER + 1));
  }

  /** Decodes the next {@code size} bytes of the block as one stream of {@code count} literals. */
  void decodeOneStream(int size, byte[] target, int count) throws CorruptInputException {
    finish(block.readBackward(size), target, 0, count);
  }

  /** Does the same for a jump table and four streams, each with a quarter of the literals. */
  void decodeFourStreams(int size, byte[] target, int count) throws CorruptInputException {
    if (count < 6) {
      throw block.corrupt("a block has too few literals for four streams");
    }
    int end = block.position() + size;
    long jumps = block.readNumber(6);
    BackwardBits first = block.readBackward((int) jumps & 0xffff);
    BackwardBits second = block.readBackward((int) (jumps >>> 16) & 0xffff);
    BackwardBits third = block.readBackward((int) (jumps >>> 32));
    BackwardBits fourth = block.readBackward(end - block.position());
    int quarter = (count + 3) / 4;
    int done = 0;
    // Taking turns lets the processor overlap the four chains of dependent look-ups.
    for (; 3 * quarter + done + BATCH <= count; done += BATCH) {
      decodeBatch(first, target, done);
      decodeBatch(second, target, quarter + done);
      decodeBatch(third, target, 2 * quarter + done);
      decodeBatch(fourth, target, 3 * quarter + done);
    }
    finish(first, target, done, quarter);
    finish(second, target, quarter + done, 2 * quarter);
    finish(third, target, 2 * quarter + done, 3 * quarter);
    finish(fourth, target, 3 * quarter + done, count);
  }

  private void decodeBatch(BackwardBits bits, byte[] target, int offset) {
    long word = bits.peek();
    int used = 0;
    for (int i = 0; i < BATCH; i++) {
      int entry = lookUp(word << used);
      target[offset + i] = (byte) (entry >> 8);
      used += entry & 0xff;
    }
    bits.skip(used);
  }

  private void finish(BackwardBits bits, byte[] target, int from, int to)
      throws CorruptInputException {
    for (int i = from; i < to; i++) {
      int entry = lookUp(bits.peek());
      target[i] = (byte) (entry >> 8);
      bits.skip(entry & 0xff);
    }
    if (bits.remaining() != 0) {
      throw block.corrupt("a Huffman stream does not end with its last literal");
    }
  }

  private int lookUp(long word) {
    return entries[(int) (word >>> (Long.SIZE - tableBits))];
  }

  private int readDirectWeights(int count) throws CorruptInputException {
    for (int i = 0; i < count; i += 2) {
      int pair = block.readByte();
      weights[i] = (byte) (pair >>> 4);
      weights[i + 1] = (byte) (pair & 15);
    }
    return count;
  }

  /** Two states take turns, until one finds too few bits left. The other has the last weight. */
  private int readCompressedWeights(int size) throws CorruptInputException {
    int end = block.position() + size;
    weightTable.readDescription(block);
    BackwardBits bits = block.readBackward(end - block.position());
    long state = weightTable.first(bits);
    long other = weightTable.first(bits);
    if (bits.remaining() < 0) {
      throw block.corrupt("the Huffman weights are cut short");
    }
    int count = 0;
    while (bits.remaining() >= 0) {
      if (count + 2 > MAX_LISTED) {
        throw block.corrupt("a Huffman code has too many weights");
      }
      weights[count++] = (byte) FseTable.baseline(state);
      long successor = weightTable.next(state, bits.peek());
      bits.skip(FseTable.successorBits(state));
      state = other;
      other = successor;
    }
    weights[count++] = (byte) FseTable.baseline(state);
    return count;
  }

  /** A literal of weight w takes 2^(w-1) entries. The one after those listed fills the table. */
  private void build(int listed) throws CorruptInputException {
    int[] shares = new int[16];
    int total = 0;
    for (int literal = 0; literal < listed; literal++) {
      shares[weights[literal]] += share(weights[literal]);
      total += share(weights[literal]);
    }
    tableBits = BackwardBits.log2(total) + 1;
    int rest = (1 << tableBits) - total;
    if (total == 0 || tableBits > MAX_BITS || Integer.bitCount(rest) != 1) {
      throw block.corrupt("the Huffman weights make no complete code");
    }
    weights[listed] = (byte) (BackwardBits.log2(rest) + 1);
    shares[weights[listed]] += rest;
    if (shares[1] == 0) {
      throw block.corrupt("a Huffman code has no literal of weight 1");
    }
    if (entries.length < 1 << tableBits) {
      entries = new short[1 << tableBits];
    }
    int[] next = new int[tableBits + 1];
    for (int weight = 2; weight <= tableBits; weight++) {
      next[weight] = next[weight - 1] + shares[weight - 1];
    }
    for (int literal = 0; literal <= listed; literal++) {
      int weight = weights[literal];
      int from = next[weight];
      next[weight] += share(weight);
      Arrays.fill(entries, from, next[weight], (short) (literal << 8 | (tableBits + 1 - weight)));
    }
  }

  private static int share(int weight) {
    return (1 << weight) >> 1;
  }
}

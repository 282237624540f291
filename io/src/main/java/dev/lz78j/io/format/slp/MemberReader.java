package dev.lz78j.io.format.slp;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.format.Bits;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.rules.Rules;
import java.io.IOException;
import java.util.zip.CRC32;

/** Reads one member. The header's numbers are only compared with what is found, never trusted. */
final class MemberReader {
  private final Input in;
  private final Rules rules;
  private final CRC32 crc = new CRC32();

  /** The part of the tree that is being parsed. */
  private final byte[] chunk = new byte[1024];

  private int chunkBytes;
  private int bitPosition;
  private long unreadBytes;

  MemberReader(Input in) {
    this.in = in;
    rules = new Rules(in);
  }

  Slp read() throws IOException {
    for (int expected : SlpFormat.MAGIC) {
      if (readField(1) != expected) {
        throw in.corrupt("the magic number is damaged");
      }
    }
    long version = readField(1);
    if (version != SlpFormat.VERSION) {
      throw in.unsupported(
          "version " + version + "; this release reads version " + SlpFormat.VERSION);
    }
    long ruleCount = readField(Integer.BYTES);
    long length = readField(Long.BYTES);
    unreadBytes = readField(Long.BYTES);
    if (unreadBytes < 0) {
      throw in.corrupt("the size of the tree is past 2^63 - 1");
    }
    int root = unreadBytes == 0 && ruleCount == 0 ? Slp.EMPTY : readTree(ruleCount);
    if (in.readNumber(Integer.BYTES) != crc.getValue()) {
      throw in.corrupt("the CRC-32 does not match");
    }
    Slp grammar = rules.build(root);
    if (grammar.length() != length) {
      throw in.corrupt("the rules derive " + grammar.length() + " bytes, not the header's length");
    }
    return grammar;
  }

  private int readTree(long ruleCount) throws IOException {
    try (MemoryBudget memory = in.memory().account("the grammar")) {
      int[] stack = {};
      int top = 0;
      for (long nodes = 2 * ruleCount + 1; nodes > 0; nodes--) {
        if (readBits(1) == SlpFormat.LEAF) {
          stack = memory.grow(stack, top + 1L);
          stack[top++] = readSymbol();
        } else if (top < 2) {
          throw in.corrupt("a rule has fewer than two symbols to join");
        } else {
          top--;
          stack[top - 1] = rules.pair(stack[top - 1], stack[top]);
        }
      }
      int padding = readBits(-bitPosition & 7);
      if (top != 1 || padding != 0 || unreadBytes > 0 || bitPosition < Byte.SIZE * chunkBytes) {
        throw in.corrupt("the tree does not end where the header says");
      }
      return stack[0];
    }
  }

  private int readSymbol() throws IOException {
    int symbol = readBits(SlpFormat.symbolWidth(rules.count()));
    if (symbol >= Slp.FIRST_RULE + rules.count()) {
      throw in.corrupt("symbol " + symbol + " is used before it is defined");
    }
    return symbol;
  }

  private int readBits(int width) throws IOException {
    if (bitPosition + width > Byte.SIZE * chunkBytes) {
      refill();
      if (bitPosition + width > Byte.SIZE * chunkBytes) {
        throw in.corrupt("the tree is longer than the header says");
      }
    }
    bitPosition += width;
    return (int) Bits.get(chunk, bitPosition - width, width);
  }

  private void refill() throws IOException {
    int kept = chunkBytes - bitPosition / Byte.SIZE;
    System.arraycopy(chunk, chunkBytes - kept, chunk, 0, kept);
    bitPosition %= Byte.SIZE;
    int count = (int) Math.min(unreadBytes, chunk.length - kept);
    readChecked(kept, count);
    unreadBytes -= count;
    chunkBytes = kept + count;
  }

  private long readField(int width) throws IOException {
    readChecked(0, width);
    return LittleEndian.get(chunk, 0, width);
  }

  private void readChecked(int offset, int count) throws IOException {
    in.request(count); // One read, even from an input that does not read ahead.
    in.readFully(chunk, offset, count);
    crc.update(chunk, offset, count);
  }
}

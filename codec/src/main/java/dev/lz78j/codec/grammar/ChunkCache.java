package dev.lz78j.codec.grammar;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.codec.support.Loan;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * Remembers the symbols of recent chunks, with their bytes to compare. It may forget at any time,
 * because parsing a chunk again gives the same symbol.
 */
final class ChunkCache {
  /** A record is a length, a symbol, and that many bytes. */
  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  private static final int MIN_BYTES = 1 << 14;
  private static final int MAX_BYTES = 1 << 26;

  /** What the cache may grow to even beside a tiny grammar, whose chunks can be long. */
  private static final int ALLOWANCE = 1 << 20;

  private static final int BYTES_PER_RULE = 16;
  private static final int BYTES_PER_SLOT = 32;

  private final Loan loan;
  private final CRC32C hash = new CRC32C();
  private byte[] records = {};
  private int used;

  /** For each hash, where the bytes of the newest record with it begin, or 0. */
  private int[] slots = {0};

  ChunkCache(MemoryBudget budget) {
    loan = budget.borrow("the grammar", this::forget);
  }

  /** Returns the symbol of the chunk, or {@link Slp#EMPTY} if it is not known. */
  int find(byte[] bytes, int start, int end) {
    loan.beginUse();
    try {
      return lookUp(bytes, start, end);
    } finally {
      loan.endUse();
    }
  }

  private int lookUp(byte[] bytes, int start, int end) {
    int at = slots[slotOf(bytes, start, end)];
    if (at == 0) {
      return Slp.EMPTY;
    }
    int length = LittleEndian.getInt(records, at - HEADER_BYTES);
    boolean same = Arrays.equals(records, at, at + length, bytes, start, end);
    return same ? LittleEndian.getInt(records, at - Integer.BYTES) : Slp.EMPTY;
  }

  /** Remembers a chunk. The cache stays in proportion to the grammar's {@code ruleCount}. */
  void put(byte[] bytes, int start, int end, int symbol, int ruleCount) {
    loan.beginUse();
    try {
      append(bytes, start, end, symbol, ruleCount);
    } catch (LimitExceededException e) {
      loan.callIn();
    } finally {
      loan.endUse();
    }
  }

  private void append(byte[] bytes, int start, int end, int symbol, int ruleCount)
      throws LimitExceededException {
    int length = end - start;
    if (HEADER_BYTES + length > records.length - used) {
      restart(ruleCount);
    }
    int at = used + HEADER_BYTES;
    LittleEndian.putInt(records, at - HEADER_BYTES, length);
    LittleEndian.putInt(records, at - Integer.BYTES, symbol);
    System.arraycopy(bytes, start, records, at, length);
    slots[slotOf(bytes, start, end)] = at;
    used = at + length;
  }

  /** Forgets everything and gives the memory back. */
  void drop() {
    loan.callIn();
  }

  private void forget() {
    records = new byte[0];
    slots = new int[1];
    used = 0;
  }

  private void restart(int ruleCount) throws LimitExceededException {
    long wanted = Math.min(4L * records.length, ALLOWANCE) + (long) BYTES_PER_RULE * ruleCount;
    drop();
    MemoryBudget memory = loan.memory();
    long share =
        Math.min(wanted, memory.available() - memory.available() / BYTES_PER_SLOT * Integer.BYTES);
    long size = Long.highestOneBit(Math.max(MIN_BYTES, Math.min(MAX_BYTES, share)));
    records = memory.bytes(size);
    slots = memory.ints(size / BYTES_PER_SLOT);
  }

  private int slotOf(byte[] bytes, int start, int end) {
    hash.reset();
    hash.update(bytes, start, end - start);
    return (int) hash.getValue() & (slots.length - 1);
  }
}

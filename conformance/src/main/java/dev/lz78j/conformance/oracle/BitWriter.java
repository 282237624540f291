package dev.lz78j.conformance.oracle;

import java.util.Arrays;
import java.util.BitSet;

/** Writes one bit at a time, from the least significant bit of each byte. */
final class BitWriter {
  private final BitSet bits = new BitSet();
  private int size;

  BitWriter write(long value, int count) {
    for (int i = 0; i < count; i++) {
      bits.set(size++, (value >>> i & 1) == 1);
    }
    return this;
  }

  BitWriter write(byte[] bytes) {
    for (byte each : bytes) {
      write(each, 8);
    }
    return this;
  }

  /** Returns the bits, and zero bits up to a whole byte. */
  byte[] toBytes() {
    return Arrays.copyOf(bits.toByteArray(), (size + 7) / 8);
  }
}

package dev.lz78j.codec.repeat;

import dev.lz78j.codec.support.LittleEndian;

/** A hash of {@link #SPAN} bytes. It only suggests a repeat: nothing that is exact trusts it. */
final class Fingerprint {
  /** A shorter repeat is written out in a kernel anyway. */
  static final int SPAN = 64;

  private static final long MIX = 0x9e37_79b9_7f4a_7c15L;

  private Fingerprint() {}

  static long of(byte[] text, int at) {
    long even = 0;
    long odd = 0;
    for (int i = 0; i < SPAN; i += 2 * Long.BYTES) {
      even = mix(even, LittleEndian.getLong(text, at + i));
      odd = mix(odd, LittleEndian.getLong(text, at + i + Long.BYTES));
    }
    return mix(mix(even, 1), odd);
  }

  private static long mix(long hash, long word) {
    return (Long.rotateLeft(hash, 29) ^ word) * MIX;
  }
}

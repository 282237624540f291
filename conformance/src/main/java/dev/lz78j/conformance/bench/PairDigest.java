package dev.lz78j.conformance.bench;

/** The number and a hash of some pairs, by which two factorizations are compared. */
final class PairDigest {
  private long count;
  private long hash;

  static PairDigest of(long[] pairs) {
    PairDigest digest = new PairDigest();
    for (long pair : pairs) {
      digest.add(pair);
    }
    return digest;
  }

  void add(long pair) {
    count++;
    hash = Long.rotateLeft(hash ^ pair, 23) * 0x9e37_79b9_7f4a_7c15L;
  }

  @Override
  public String toString() {
    return count + " phrases with hash " + Long.toHexString(hash);
  }
}

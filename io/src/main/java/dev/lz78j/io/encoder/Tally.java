package dev.lz78j.io.encoder;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.engine.Outcome;
import dev.lz78j.codec.support.Crc32Algebra;

/**
 * What some consecutive members hold.
 *
 * @param length the length of their text
 * @param crc its CRC-32
 * @param size the bytes that were written
 * @param phrases the number of LZ78 phrases, or 0 for LZW
 * @param longest the length of the longest of those
 * @param indexed in how many of the members the index engine did most of the text
 * @param first how the first one was done, with the largest kernel of all
 */
public record Tally(
    long members,
    long length,
    int crc,
    long size,
    long phrases,
    int longest,
    long indexed,
    Outcome first) {
  /** No members. */
  static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0, 0, new Outcome(Engine.SCAN, 0, ""));

  /** Returns the tally of these members and the {@code next}. */
  Tally plus(Tally next) {
    if (members == 0) {
      return next;
    }
    return new Tally(
        members + next.members,
        length + next.length,
        Crc32Algebra.concat(crc, next.crc, Crc32Algebra.shift(next.length)),
        size + next.size,
        phrases + next.phrases,
        Math.max(longest, next.longest),
        indexed + next.indexed,
        new Outcome(
            first.engine(), Math.max(first.kernelSize(), next.first.kernelSize()), first.reason()));
  }

  /** Tells which engine did most of the members, and why. */
  public Outcome outcome() {
    if (indexed == 0 || members == 1) {
      return first;
    }
    return new Outcome(
        2 * indexed >= members ? Engine.INDEX : Engine.SCAN,
        first.kernelSize(),
        "the index engine did " + indexed + " of the " + members + " members");
  }
}

package dev.lz78j.codec.engine;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.support.Crc32Algebra;

/**
 * What became of a text, or of consecutive ones: the one result on its way up to the caller.
 *
 * @param length the length of the text
 * @param crc its CRC-32
 * @param phrases the number of LZ78 phrases, or 0 in another scheme
 * @param complete the same, less a last phrase that repeats an earlier one because the text ends
 * @param codes the number of LZW codes that stand for text, or 0 in another scheme
 * @param longest the length of the longest LZ78 phrase
 * @param engine the one that did most of the text
 * @param reason why, for people
 * @param indexed how many bytes of the text the index engine did
 * @param kernelSize the size of the largest kernel that was indexed, or 0
 * @param outputSize the bytes that were written for it
 */
public record Tally(
    long length,
    int crc,
    long phrases,
    long complete,
    long codes,
    int longest,
    Engine engine,
    String reason,
    long indexed,
    long kernelSize,
    long outputSize) {
  /** No text yet. */
  public static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0, Engine.SCAN, "", 0, 0, 0);

  /** Returns this for a text that was written as so many bytes. */
  public Tally writtenAs(long size) {
    return new Tally(
        length, crc, phrases, complete, codes, longest, engine, reason, indexed, kernelSize, size);
  }

  /** Returns the tally of this text and the {@code next}. */
  public Tally plus(Tally next) {
    if (length == 0) {
      return next;
    }
    long both = length + next.length;
    long bothIndexed = indexed + next.indexed;
    return new Tally(
        both,
        Crc32Algebra.concat(crc, next.crc, Crc32Algebra.shift(next.length)),
        phrases + next.phrases,
        complete + next.complete,
        codes + next.codes,
        Math.max(longest, next.longest),
        bothIndexed > both / 2 ? Engine.INDEX : Engine.SCAN,
        bothIndexed == 0 ? reason : share(bothIndexed, both),
        bothIndexed,
        Math.max(kernelSize, next.kernelSize),
        outputSize + next.outputSize);
  }

  static String share(long indexed, long length) {
    return "the index engine did " + indexed + " of the " + length + " bytes of text";
  }
}

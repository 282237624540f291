package dev.lz78j.codec.text;

import dev.lz78j.codec.LimitExceededException;
import java.util.Arrays;

/**
 * Reads a few short stretches of the text of a parse, with no index but the starts of its steps. It
 * expands a prefix, and follows copies back until they reach that or a literal.
 */
public final class ParseSampler {
  private final Parse parse;
  private final byte[] prefix;

  // Where each step starts, in the text and among the literals.
  private final long[] starts;
  private final int[] literalStarts;

  private int hopsLeft;

  /**
   * Expands {@code prefixLength} bytes, which the text must have.
   *
   * @param maxHops how many copies all reads together may follow
   */
  public ParseSampler(Parse parse, int prefixLength, int maxHops, MemoryBudget memory)
      throws LimitExceededException {
    this.parse = parse;
    hopsLeft = maxHops;
    starts = memory.longs(parse.stepCount());
    literalStarts = memory.ints(parse.stepCount());
    for (int step = 0; step + 1 < starts.length; step++) {
      starts[step + 1] = starts[step] + parse.literalCount(step) + parse.copyLength(step);
      literalStarts[step + 1] = literalStarts[step] + parse.literalCount(step);
    }
    prefix = memory.bytes(prefixLength);
    expandPrefix();
  }

  /** Returns the start of the text. */
  public byte[] prefix() {
    return prefix;
  }

  /** Fills {@code target} from the text at {@code position}. Returns false if the hops run out. */
  public boolean read(long position, byte[] target) {
    for (int done = 0; done < target.length; ) {
      int count = readSome(position + done, target, done);
      if (count == 0) {
        return false;
      }
      done += count;
    }
    return true;
  }

  /** Reads as many bytes as have one origin, and returns how many. */
  private int readSome(long position, byte[] target, int offset) {
    int count = target.length - offset;
    long at = position;
    for (; at >= prefix.length; hopsLeft--) {
      int found = Arrays.binarySearch(starts, at);
      int step = found >= 0 ? found : -found - 2;
      long inCopy = at - starts[step] - parse.literalCount(step);
      if (inCopy < 0) {
        count = (int) Math.min(count, -inCopy);
        int literal = literalStarts[step] + (int) (at - starts[step]);
        System.arraycopy(parse.literals(), literal, target, offset, count);
        return count;
      }
      if (hopsLeft == 0) {
        return 0;
      }
      count = (int) Math.min(count, parse.copyLength(step) - inCopy);
      // A copy that overlaps itself is left in one hop.
      at -= (inCopy / parse.distance(step) + 1) * parse.distance(step);
    }
    count = (int) Math.min(count, prefix.length - at);
    System.arraycopy(prefix, (int) at, target, offset, count);
    return count;
  }

  private void expandPrefix() {
    for (int step = 0, at = 0; at < prefix.length; step++) {
      int literals = Math.min(parse.literalCount(step), prefix.length - at);
      System.arraycopy(parse.literals(), literalStarts[step], prefix, at, literals);
      at += literals;
      int end = at + (int) Math.min(parse.copyLength(step), prefix.length - at);
      for (long source = at - parse.distance(step); at < end; ) {
        int count = (int) Math.min(end - at, at - source);
        System.arraycopy(prefix, (int) source, prefix, at, count);
        at += count;
      }
    }
  }
}

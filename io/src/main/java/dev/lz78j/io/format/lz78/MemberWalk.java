package dev.lz78j.io.format.lz78;

import static dev.lz78j.io.format.lz78.Lz78Format.CHECK_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.COUNT_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.HEADER_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.MAGIC;
import static dev.lz78j.io.format.lz78.Lz78Format.PROVISIONAL;

import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.io.Member;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Walks from count to count through one member, to the length of the text in its trailer.
 *
 * <p>A damaged count could lead to the trailer of another member, and so misplace all later text.
 * Therefore a quick walk verifies every block but those of the usual count, and always the last. A
 * careful walk verifies all, and gets past damage: it finds the right value of one wrong byte in
 * the header, a count or the trailer, and passes a block whose pairs are wrong if nothing suggests
 * that it hides the end of a member.
 */
final class MemberWalk {
  private final RandomBytes file;
  private final long start;
  private final boolean isCareful;
  private int dictionaryLimit;

  // The next part: where it starts, the check before it, and the number of its first phrase.
  private long position;
  private int previous;
  private int number = 1;

  private long phrases;

  /** After a damaged block, the check that its bytes have. */
  private OptionalInt recomputed = OptionalInt.empty();

  private MemberWalk(RandomBytes file, long start, boolean isCareful) {
    this.file = file;
    this.start = start;
    this.isCareful = isCareful;
    position = start + HEADER_BYTES;
  }

  /** Measures the member at {@code start}, which follows {@code before}, or returns null. */
  static @Nullable Extent measure(RandomBytes file, long start, Extent before) throws IOException {
    Extent quick = new MemberWalk(file, start, false).walk(before);
    return quick != null ? quick : new MemberWalk(file, start, true).walk(before);
  }

  private @Nullable Extent walk(Extent before) throws IOException {
    if (!readHeader(before.dictionaryLimit())) {
      return null;
    }
    while (true) {
      byte[] end = readEnd();
      if (end.length < Checks.END_BYTES) {
        return null;
      }
      if (Checks.isEnd(end, 0)) {
        return extent(before, LittleEndian.getLong(end, CHECK_BYTES + COUNT_BYTES));
      }
      int word = (int) LittleEndian.get(end, CHECK_BYTES, COUNT_BYTES);
      if (word != 0 && passes(word)) {
        advance(word);
        recomputed = OptionalInt.empty();
      } else if (!isCareful) {
        return null;
      } else if (repairsEnd(end)) {
        return extent(before, LittleEndian.getLong(end, CHECK_BYTES + COUNT_BYTES));
      } else if (!passDamagedBlock(word)) {
        return null;
      }
    }
  }

  /** Returns what would be the check before the trailer and the trailer, if that came next. */
  private byte[] readEnd() throws IOException {
    byte[] end = file.get(position - CHECK_BYTES, Checks.END_BYTES);
    if (end.length == Checks.END_BYTES && position == start + HEADER_BYTES) {
      LittleEndian.putInt(end, 0, previous);
    } else if (end.length == Checks.END_BYTES) {
      previous = LittleEndian.getInt(end, 0);
    }
    return end;
  }

  /**
   * A wrong byte in the check before a trailer has the same effect as one in the length. So a
   * trailer is repaired only behind a sound block.
   */
  private boolean repairsEnd(byte[] end) {
    if (recomputed.isEmpty()) {
      return Checks.repair(end, CHECK_BYTES, end.length, () -> Checks.isEnd(end, 0));
    }
    LittleEndian.putInt(end, 0, recomputed.getAsInt());
    return Checks.isEnd(end, 0);
  }

  private @Nullable Extent extent(Extent before, long length) {
    boolean isPossible =
        length >= phrases
            && length <= (double) phrases * phrases
            && length <= Long.MAX_VALUE - before.textEnd();
    long size = position + Checks.END_BYTES - CHECK_BYTES - start;
    Member member = new Member(start, size, before.textEnd(), length, phrases);
    return isPossible ? new Extent(before.number() + 1, member, dictionaryLimit, !isCareful) : null;
  }

  private boolean readHeader(int likelyLimit) throws IOException {
    byte[] header = file.get(start, HEADER_BYTES);
    if (header.length < HEADER_BYTES) {
      return false;
    }
    int limit = LittleEndian.getInt(header, MAGIC.length + 1);
    byte[] sound = Lz78Format.header(0);
    LittleEndian.putInt(sound, MAGIC.length + 1, limit);
    if (!isCareful) {
      return Arrays.equals(header, sound) && adopt(sound);
    }
    byte[] first = file.get(position, Lz78Format.MAX_BLOCK_BYTES);
    BooleanSupplier fits = () -> adopt(sound) && holds(previous, first, number);
    if (fits.getAsBoolean() || Checks.repair(sound, MAGIC.length + 1, HEADER_BYTES, fits)) {
      return true;
    }
    // The damage is in the first block, or all over the header.
    return (adopt(Lz78Format.header(likelyLimit)) && holds(previous, first, number))
        || (Arrays.equals(header, sound) && adopt(sound));
  }

  private boolean adopt(byte[] header) {
    dictionaryLimit = Lz78Format.dictionaryLimit(header);
    previous = Checks.ofHeader(header);
    return dictionaryLimit > 0;
  }

  private boolean passes(int word) throws IOException {
    int size = blockSize(word, number);
    if (!isCareful && word == Lz78Format.BLOCK_PAIRS) {
      byte[] next = file.get(position + size, COUNT_BYTES);
      if (next.length == COUNT_BYTES && (next[0] | next[1]) != 0) {
        return true;
      }
    }
    return holds(previous, file.get(position, size), number);
  }

  private boolean passDamagedBlock(int stated) throws IOException {
    byte[] block = file.get(position, Lz78Format.MAX_BLOCK_BYTES);
    int word = stated;
    if (Checks.repair(block, 0, COUNT_BYTES, () -> holds(previous, block, number))) {
      advance((int) LittleEndian.get(block, 0, COUNT_BYTES));
      return true;
    } else if (isFollowedWell(Lz78Format.BLOCK_PAIRS)) {
      word = Lz78Format.BLOCK_PAIRS;
    }
    int size = Math.min(block.length, blockSize(word, number));
    for (int at = 0; at < size - CHECK_BYTES; at++) {
      if (Lz78Format.isMagic(block, at) || Checks.isEnd(block, at)) {
        return false;
      }
    }
    recomputed = OptionalInt.of(Checks.next(previous, block, 0, size - CHECK_BYTES));
    advance(word);
    return (word & ~PROVISIONAL) != 0;
  }

  /** Returns whether the part behind this block would be sound, if this had that count. */
  private boolean isFollowedWell(int word) throws IOException {
    long next = position + blockSize(word, number);
    byte[] check = file.get(next - CHECK_BYTES, CHECK_BYTES);
    return check.length == CHECK_BYTES
        && holds(
            LittleEndian.getInt(check, 0),
            file.get(next, Lz78Format.MAX_BLOCK_BYTES),
            Lz78Format.numberAfter(number, word, dictionaryLimit));
  }

  /** Returns whether {@code part} begins with a sound block or trailer. */
  private boolean holds(int check, byte[] part, int firstNumber) {
    if (part.length < COUNT_BYTES) {
      return false;
    }
    int word = (int) LittleEndian.get(part, 0, COUNT_BYTES);
    return word != PROVISIONAL
        && Checks.holds(
            check,
            part,
            0,
            word == 0 ? Checks.END_BYTES - CHECK_BYTES : blockSize(word, firstNumber));
  }

  private int blockSize(int word, int firstNumber) {
    return COUNT_BYTES
        + Lz78Format.pairBytes(firstNumber, word & ~PROVISIONAL, dictionaryLimit)
        + CHECK_BYTES;
  }

  private void advance(int word) {
    int finished = Math.max(0, word < PROVISIONAL ? word : word - PROVISIONAL - 1);
    position += blockSize(word, number);
    number = Lz78Format.numberAfter(number, finished, dictionaryLimit);
    phrases += finished;
  }
}

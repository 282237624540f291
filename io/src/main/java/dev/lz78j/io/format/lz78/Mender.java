package dev.lz78j.io.format.lz78;

import static dev.lz78j.io.format.lz78.Lz78Format.CHECK_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.COUNT_BYTES;
import static dev.lz78j.io.format.lz78.Lz78Format.HEADER_BYTES;

import dev.lz78j.codec.support.Crc32Algebra;
import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Member;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Measures a member that has one wrong byte, by finding the byte. The proof is that all checks hold
 * with the right one, and the CRC-32 of the text too. Worse damage cannot be told from a lost
 * stretch, which may have held any number of members.
 */
final class Mender {
  /** The inverse of the shift over one byte, since shifts repeat after 2^32 - 1 bytes. */
  private static final int BYTE_BACK = Crc32Algebra.shift(0xffff_fffeL);

  /** Bits that may have flipped in the byte at an offset of the file. */
  private record Guess(long offset, int bits) {}

  private final RandomBytes file;
  private final Input source;
  private final Boundary start;
  private final List<Guess> guesses = new ArrayList<>();

  Mender(RandomBytes file, Input source, Boundary start) {
    this.file = file;
    this.source = source;
    this.start = start;
  }

  /** Returns the member, or null. Reading it has failed in {@code part}, or before any. */
  @Nullable Member measure(BlockParser.@Nullable CheckedPart part) throws IOException {
    if (part != null) {
      byte[] bytes = file.get(part.offset(), Lz78Format.MAX_BLOCK_BYTES);
      guessFromCheck(part, bytes);
      guessByTrial(part.offset(), bytes, COUNT_BYTES, () -> holds(part, bytes));
    }
    if (part == null || part.offset() == start.offset() + HEADER_BYTES) {
      byte[] header = file.get(start.offset(), HEADER_BYTES);
      byte[] first = file.get(start.offset() + HEADER_BYTES, Lz78Format.MAX_BLOCK_BYTES);
      guessByTrial(start.offset(), header, HEADER_BYTES, () -> begins(header, first));
    }
    for (Guess guess : guesses) {
      try (MemoryBudget memory = source.memory().account("the dictionary")) {
        Input in = MemberFeed.inputOver(mended(guess), source);
        // Only a member that starts right here will do, whatever else the bytes could be.
        Boundary here = Boundary.foundAt(start.offset());
        return new Lz78Verifier(in, memory, here).feed().nextMember(Long.MAX_VALUE);
      } catch (CorruptInputException | UnsupportedFeatureException e) {
        // A wrong guess.
      }
    }
    return null;
  }

  /** A wrong byte changes a check by its flipped bits, shifted over the bytes from there on. */
  private void guessFromCheck(BlockParser.CheckedPart part, byte[] bytes) {
    int size = size(part, bytes);
    if (size <= bytes.length) {
      int error = Lz78Format.checkError(part.check(), bytes, 0, size);
      error = Crc32Algebra.multiply(error, Crc32Algebra.shift(CHECK_BYTES));
      for (int at = size - 1; at >= COUNT_BYTES; at--) {
        error = Crc32Algebra.multiply(error, BYTE_BACK);
        if (error > 0 && error <= 0xff) {
          guesses.add(new Guess(part.offset() + at, error));
        }
      }
    }
  }

  /** Tries all values of the first bytes, which decide where the next check stands. */
  private void guessByTrial(long offset, byte[] bytes, int count, BooleanSupplier isSound) {
    for (int at = 0; at < count && count <= bytes.length; at++) {
      for (int bits = 1; bits <= 0xff; bits++) {
        bytes[at] ^= (byte) bits;
        if (isSound.getAsBoolean()) {
          guesses.add(new Guess(offset + at, bits));
        }
        bytes[at] ^= (byte) bits;
      }
    }
  }

  private static boolean begins(byte[] header, byte[] first) {
    int limit = Lz78Format.dictionaryLimit(header);
    CRC32 check = new CRC32();
    check.update(header);
    return Lz78Format.isMagic(header, 0)
        && limit > 0
        && holds(
            new BlockParser.CheckedPart(HEADER_BYTES, (int) check.getValue(), 1, limit), first);
  }

  private static boolean holds(BlockParser.CheckedPart part, byte[] bytes) {
    int size = size(part, bytes);
    return size <= bytes.length && Lz78Format.checkError(part.check(), bytes, 0, size) == 0;
  }

  private static int size(BlockParser.CheckedPart part, byte[] bytes) {
    int word = (int) LittleEndian.get(bytes, 0, Math.min(COUNT_BYTES, bytes.length));
    return COUNT_BYTES + Lz78Format.bytesAfterCount(word, part.number(), part.dictionaryLimit());
  }

  private RandomBytes mended(Guess guess) {
    return (position, target, offset, length) -> {
      int count = file.read(position, target, offset, length);
      if (guess.offset() >= position && guess.offset() < position + count) {
        target[offset + (int) (guess.offset() - position)] ^= (byte) guess.bits();
      }
      return count;
    };
  }
}

package dev.lz78j.io.format.lz77;

import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.util.BitSet;

/** The input as it reads with numbers of one width. */
final class Reading {
  private final Input in;
  private final int bits;
  private final Parse parse;

  Reading(Input in, int bits) throws IOException {
    this.in = in;
    this.bits = bits;
    parse = new Parse(in.memory());
  }

  int bits() {
    return bits;
  }

  Parse parse() {
    return parse;
  }

  /**
   * Returns false for a reading that no parser writes: it repeats a pair of bytes, and yet has no
   * copy. Small 64-bit numbers read that way as 32-bit ones.
   */
  boolean isPlausible() {
    BitSet seen = new BitSet();
    for (int i = 1; i < parse.literalCount() && parse.maxDistance() == 0; i++) {
      int pair = (int) LittleEndian.get(parse.literals(), i - 1, 2);
      if (seen.get(pair)) {
        return false;
      }
      seen.set(pair);
    }
    return true;
  }

  /** Takes the pairs in the next {@code count} buffered bytes, without consuming them. */
  void accept(int count) throws IOException {
    int width = bits / Byte.SIZE;
    byte[] buffer = in.buffer();
    for (int done = 0; done < count; done += 2 * width) {
      if (count - done < 2 * width) {
        throw corrupt("the input is truncated", count);
      }
      int at = in.position() + done;
      long position = LittleEndian.get(buffer, at, width);
      long length = LittleEndian.get(buffer, at + width, width);
      if (length == 0) {
        if (position >>> Byte.SIZE != 0) {
          throw corrupt("the literal " + Long.toUnsignedString(position) + " is above 255", done);
        }
      } else if (position < 0 || position >= parse.length()) {
        String source = Long.toUnsignedString(position);
        throw corrupt("a copy starts at " + source + " in a text of " + parse.length(), done);
      }
      if (length < 0 || Math.max(length, 1) > Long.MAX_VALUE - parse.length()) {
        throw corrupt("the text is longer than 2^63 - 1 bytes", done);
      }
      if (length == 0) {
        parse.addLiterals(buffer, at, 1);
      } else {
        parse.addCopy(parse.length() - position, length);
      }
    }
  }

  private CorruptInputException corrupt(String fault, int ahead) {
    return new CorruptInputException(
        in.format(), "in " + bits + "-bit pairs, " + fault, in.offset() + ahead);
  }
}

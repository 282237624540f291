package dev.lz78j.io.format.repair;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.rules.Rules;
import dev.lz78j.io.format.rules.Sequence;
import java.io.IOException;
import java.util.BitSet;

/**
 * Reads the files of one RePair grammar. All numbers are little-endian and 32 bits wide.
 *
 * <pre>
 * .R   alphabet size | map, a byte for each terminal | left, right | left, right | ...
 * .C   symbol | symbol | ...
 * </pre>
 *
 * <p>Rule {@code i} is the symbol {@code alphabet size + i}. The integer variant and BigRePair have
 * no map: there a terminal stands for itself.
 */
final class RePairReader {
  private static final int RULE_BYTES = 2 * Integer.BYTES;

  private final Rules rules;
  private long alphabetSize;
  private byte[] map = {};

  /** Holds the grammar to the limits of {@code in}. */
  RePairReader(Input in) {
    rules = new Rules(in);
  }

  /** Reads the {@code .R} file, which has {@code size} bytes. */
  void readRules(Input in, long size) throws IOException {
    alphabetSize = readNumber(in, ".R");
    long rest = size - Integer.BYTES;
    boolean fitsWithMap =
        alphabetSize <= Math.min(Slp.FIRST_RULE, rest) && (rest - alphabetSize) % RULE_BYTES == 0;
    boolean fitsWithout = rest % RULE_BYTES == 0;
    if (!fitsWithMap && !fitsWithout) {
      throw in.corrupt(
          "the .R file is truncated or foreign: no grammar over "
              + (alphabetSize + " terminals has " + size + " bytes"));
    }
    // A first rule is two terminals, so it repeats the byte 0 and never passes for a map.
    if (fitsWithMap && (!fitsWithout || areDistinct(in, (int) alphabetSize))) {
      map = new byte[(int) alphabetSize];
      in.readFully(map, 0, map.length);
    }
    while (!in.atEnd()) {
      int known = rules.count();
      rules.pair(readSymbol(in, ".R", known), readSymbol(in, ".R", known));
    }
  }

  /** Reads the {@code .C} file and returns the grammar. */
  Slp readStart(Input in) throws IOException {
    int known = rules.count();
    Sequence start = new Sequence(rules);
    while (!in.atEnd()) {
      start.add(readSymbol(in, ".C", known));
    }
    return rules.build(start.finish());
  }

  private int readSymbol(Input in, String file, int knownRules) throws IOException {
    long symbol = readNumber(in, file);
    if (symbol >= alphabetSize + knownRules) {
      throw in.corrupt(
          "the " + file + " file uses symbol " + symbol + ", which no earlier rule defines");
    }
    if (symbol >= alphabetSize) {
      return Slp.FIRST_RULE + (int) (symbol - alphabetSize);
    }
    if (symbol >= Slp.FIRST_RULE) {
      throw in.unsupported("terminal " + symbol + " in the " + file + " file is above 255");
    }
    return map.length == 0 ? (int) symbol : map[(int) symbol] & 0xff;
  }

  private static long readNumber(Input in, String file) throws IOException {
    if (!in.request(Integer.BYTES)) {
      throw in.corrupt("the " + file + " file is truncated");
    }
    int number = LittleEndian.getInt(in.buffer(), in.position());
    in.consume(Integer.BYTES);
    return Integer.toUnsignedLong(number);
  }

  private static boolean areDistinct(Input in, int count) throws IOException {
    BitSet seen = new BitSet();
    for (int i = 0; i < count; i++) {
      seen.set(in.peek(i) & 0xff);
    }
    return seen.cardinality() == count;
  }
}

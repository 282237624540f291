package dev.lz78j.conformance.oracle;

import static dev.lz78j.conformance.oracle.Bits.require;

import dev.lz78j.conformance.oracle.NaiveExpander.Rule;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Reads a member of a {@code .slp} file, and makes every check that the format has. */
final class NaiveSlp {
  static final byte[] MAGIC = {(byte) 0x89, 'S', 'L', 'P', 0x1a};

  private NaiveSlp() {}

  /** Reads one member, and returns its text. */
  static byte[] member(Bits in) throws IOException {
    int start = in.offset();
    in.readSignature(MAGIC);
    long ruleCount = in.read(32);
    long length = in.read(64);
    long treeSize = in.read(64);
    require(length >= 0 && treeSize >= 0, "a length or size is 2^63 or more");
    require(treeSize <= in.file.length - in.offset(), "the file ends inside a member");
    int treeEnd = in.offset() + (int) treeSize;

    List<Rule> rules = new ArrayList<>();
    List<BigInteger> lengths = new ArrayList<>(Collections.nCopies(256, BigInteger.ONE));
    Deque<Integer> stack = new ArrayDeque<>();
    long nodes = ruleCount == 0 && treeSize == 0 ? 0 : 2 * ruleCount + 1;
    for (long node = 0; node < nodes; node++) {
      require(in.offset() < treeEnd, "the tree does not end in its last byte");
      if (in.read(1) == 0) {
        int symbol = (int) in.read(Bits.width(255 + rules.size()));
        require(symbol < 256 + rules.size(), "a leaf names a rule that is not yet defined");
        stack.push(symbol);
      } else {
        require(stack.size() >= 2, "a join finds fewer than two symbols");
        int right = stack.pop();
        int left = stack.pop();
        stack.push(256 + rules.size());
        rules.add(new Rule(left, right));
        lengths.add(lengths.get(left).add(lengths.get(right)));
      }
    }
    require(stack.size() <= 1, "the tree leaves more than one symbol");
    in.readPadding();
    require(in.offset() == treeEnd, "the tree does not end in its last byte");
    long crc = NaiveWriter.crc(Arrays.copyOfRange(in.file, start, treeEnd));
    require(in.read(32) == crc, "the CRC-32 is wrong");
    BigInteger derived = stack.isEmpty() ? BigInteger.ZERO : lengths.get(stack.getFirst());
    require(derived.equals(BigInteger.valueOf(length)), "the rules derive another length");
    return stack.isEmpty() ? new byte[0] : NaiveExpander.expand(rules, stack.getFirst());
  }
}

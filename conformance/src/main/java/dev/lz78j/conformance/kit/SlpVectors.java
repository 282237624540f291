package dev.lz78j.conformance.kit;

import static dev.lz78j.conformance.kit.Vectors.CUT;
import static dev.lz78j.conformance.kit.Vectors.bytes;
import static dev.lz78j.conformance.kit.Vectors.flip;
import static dev.lz78j.conformance.oracle.NaiveWriter.JOIN;
import static dev.lz78j.conformance.oracle.NaiveWriter.slp;
import static dev.lz78j.conformance.oracle.NaiveWriter.tree;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The vectors of {@code docs/slp-format.md}. */
record SlpVectors(Vectors.Suite suite) {
  private static final byte[] TEXT = bytes("aababaababaab");
  private static final int[] NODES = {'a', 'a', 'b', JOIN, JOIN, 256, 257, JOIN, JOIN, 258, JOIN};
  private static final int RULES = 5;
  private static final int HEADER = 26;

  /** A text whose left-deep tree has 96 bits. */
  private static final byte[] WHOLE_BYTES = bytes("abcdefghi");

  void write() throws IOException {
    trees();
    badTrees();
    badHeaders();
    suite.framing(member(TEXT.length, NODES), TEXT, member(0));
  }

  private void trees() throws IOException {
    valid("example", "The example of the specification", TEXT, NODES);
    valid("empty", "No tree", bytes(""));
    valid("one-byte", "A tree of one leaf", bytes("a"), 'a');
    valid(
        "equal-rules", "Two rules are equal", bytes("abab"), 'a', 'b', JOIN, 'a', 'b', JOIN, JOIN);
    valid("no-padding", "The tree fills its last byte", WHOLE_BYTES, leftDeep(WHOLE_BYTES));
    valid("doubling", "Each rule uses the latest one", bytes("a".repeat(1 << 18)), doubling(18));
    valid("every-byte", "All 256 bytes", Vectors.everyByte(), leftDeep(Vectors.everyByte()));
    byte[] letters = Vectors.randomLetters(10_000);
    valid("deep-left", "Symbols of 8 to 14 bits; 9,999 levels", letters, leftDeep(letters));
    int[] rightDeep = new int[2 * letters.length - 1];
    Arrays.setAll(rightDeep, i -> i < letters.length ? letters[i] : JOIN);
    valid("deep-right", "A stack of 10,000 symbols", letters, rightDeep);
    for (int rules : new int[] {256, 257, 768, 769}) {
      byte[] half = Vectors.randomLetters(rules + 1);
      int[] nodes =
          IntStream.concat(Arrays.stream(leftDeep(half)), IntStream.of(255 + rules, JOIN))
              .toArray();
      String about = "A leaf names the last of " + rules + " rules";
      valid("width-" + rules, about, Vectors.join(half, half), nodes);
    }
  }

  private void badTrees() throws IOException {
    String undefined = "a leaf names a rule that is not yet defined";
    suite.invalid("leaf-next-rule", undefined, member(2, 'a', 'b', JOIN, 257, JOIN));
    suite.invalid("leaf-far-rule", undefined, member(2, 'a', 'b', JOIN, 511, JOIN));
    byte[] first = member(TEXT.length, NODES);
    byte[] borrower = member(4, 'a', 'b', JOIN, 258, JOIN);
    suite.invalid("leaf-of-other-member", undefined, Vectors.join(first, borrower));
    String join = "a join finds fewer than two symbols";
    suite.invalid("join-of-none", join, member(1, JOIN, 'a', 'b'));
    suite.invalid("join-of-one", join, member(1, 'a', JOIN, 'b'));
    suite.invalid(
        "symbols-left", "the tree leaves more than one symbol", fields(1, 1, tree('a', 'b', 'c')));
    byte[] tree = tree(NODES);
    String end = "the tree does not end in its last byte";
    suite.invalid(
        "tree-long", end, fields(RULES, TEXT.length, Arrays.copyOf(tree, tree.length + 1)));
    suite.invalid("tree-short", end, fields(1, 2, Arrays.copyOf(tree('a', 'b', JOIN), 2)));
    byte[] padded = tree('a');
    padded[1] |= (byte) 0x80;
    suite.invalid("padding", "a padding bit is set", fields(0, 1, padded));
  }

  private void badHeaders() throws IOException {
    byte[] tree = tree(NODES);
    int length = TEXT.length;
    String version = "the version is not 1";
    suite.invalid("version-0", version, slp(0, RULES, length, tree.length, tree));
    suite.invalid("version-2", version, slp(2, RULES, length, tree.length, tree));
    byte[] file = member(length, NODES);
    suite.invalid("crc", "the CRC-32 is wrong", flip(file, file.length - 1));
    String derived = "the rules derive another length";
    suite.invalid("length-short", derived, member(length - 1, NODES));
    suite.invalid("length-long", derived, member(length + 1, NODES));
    suite.invalid("length-high-half", derived, member(length + (1L << 32), NODES));
    suite.invalid("length-without-tree", derived, member(1));
    suite.invalid("length-zero", derived, member(0, 'a'));
    suite.invalid("length-overflow", derived, member(0, doubling(64)));
    String range = "a length or size is 2^63 or more";
    suite.invalid("length-2-63", range, member(1L << 63, doubling(63)));
    suite.invalid("size-2-63", range, slp(1, RULES, length, (1L << 63) + tree.length, tree));
    suite.invalid("size-huge", CUT, slp(1, RULES, length, 1L << 62, tree));
    String end = "the tree does not end in its last byte";
    byte[] full = tree(leftDeep(WHOLE_BYTES));
    suite.invalid("rules-huge", end, fields(0xffff_ffffL, WHOLE_BYTES.length, full));
    suite.invalid("rules-more", end, fields(WHOLE_BYTES.length, WHOLE_BYTES.length, full));
    suite.invalid("rules-fewer", "the tree leaves more than one symbol", fields(1, length, tree));
    suite.invalid("cut-in-header", CUT, Arrays.copyOf(file, HEADER - 2));
    suite.invalid("cut-in-tree", CUT, Arrays.copyOf(file, HEADER + 3));
    suite.invalid("cut-after-tree", CUT, Arrays.copyOf(file, file.length - 4));
  }

  private void valid(String name, String about, byte[] text, int... nodes) throws IOException {
    suite.valid(name, about, member(text.length, nodes), text);
  }

  private static byte[] member(long length, int... nodes) {
    return fields(Arrays.stream(nodes).filter(node -> node == JOIN).count(), length, tree(nodes));
  }

  private static byte[] fields(long rules, long length, byte[] tree) {
    return slp(1, rules, length, tree.length, tree);
  }

  /** Returns a tree in which each rule adds one byte to the rule before it. */
  private static int[] leftDeep(byte[] text) {
    return IntStream.range(0, 2 * text.length - 1)
        .map(i -> i > 0 && i % 2 == 0 ? JOIN : Byte.toUnsignedInt(text[(i + 1) / 2]))
        .toArray();
  }

  /** Returns a tree that derives the letter a, 2^{@code rules} times. */
  private static int[] doubling(int rules) {
    return IntStream.range(0, 2 * rules + 1)
        .map(i -> i < 2 ? 'a' : i % 2 == 0 ? JOIN : 255 + i / 2)
        .toArray();
  }
}

package dev.lz78j.conformance.kit;

import static dev.lz78j.conformance.kit.Vectors.CUT;
import static dev.lz78j.conformance.kit.Vectors.bytes;
import static dev.lz78j.conformance.kit.Vectors.flip;
import static dev.lz78j.conformance.kit.Vectors.join;

import dev.lz78j.conformance.oracle.NaiveLz78;
import dev.lz78j.conformance.oracle.NaiveWriter;
import dev.lz78j.conformance.oracle.NaiveWriter.Lz78;
import java.io.IOException;
import java.util.Arrays;

/**
 * The vectors of {@code docs/lz78-format.md}. The trailer of an invalid one describes the text that
 * a decoder would find if it overlooked the fault, so that the CRC-32 does not give it away.
 */
record Lz78Vectors(Vectors.Suite suite) {
  private static final byte[] TEXT = bytes("aababaababaab");
  private static final long[] PAIRS = NaiveLz78.pairs(TEXT);
  private static final int LIMIT = 1 << 20;
  private static final int HEADER = 10;
  private static final int TRAILER = 18;

  void write() throws IOException {
    blocks();
    limits();
    provisionalPairs();
    badHeaders();
    badPairs();
    badChecks();
    byte[] member = greedy(TEXT, LIMIT);
    suite.framing(member, TEXT, member(LIMIT).end(bytes("")));
    byte[] beheaded = member.clone();
    Arrays.fill(beheaded, 0, HEADER, (byte) 'x');
    suite.invalid("lost-header", "a member has lost its header", join(member, beheaded));
  }

  private void blocks() throws IOException {
    greedy("example", "The example of the specification", TEXT, LIMIT);
    suite.valid("empty", "No block", member(LIMIT).end(bytes("")), bytes(""));
    greedy("one-byte", "A pair of 8 bits", bytes("a"), LIMIT);
    greedy("every-byte", "All 256 bytes", join(Vectors.everyByte(), Vectors.everyByte()), LIMIT);
    greedy("wide-pairs", "Pairs of 8 to 20 bits", Vectors.randomLetters(6000), LIMIT);
    greedy("long-phrases", "Phrases of up to 600 bytes", bytes("a".repeat(180_300)), LIMIT);
    greedy("unfinished", "The last pair repeats an earlier one", bytes("aababaab"), LIMIT);
    greedy("full-block", "A block of 32,767 pairs", bytes("a".repeat(32_767)), 1);
    Lz78 singly = member(LIMIT);
    Arrays.stream(PAIRS).forEach(singly::block);
    suite.valid("many-blocks", "Numbers and checks run across blocks", singly.end(TEXT), TEXT);
    valid(
        "not-greedy",
        "Phrases that no greedy writer makes",
        member(LIMIT).block('a', 'a', pair(2, 'b'), pair(1, 'b'), pair(4, 'c')),
        "aaabababc");
  }

  private void limits() throws IOException {
    byte[] text = bytes("abracadabra ".repeat(20));
    greedy("limit-0", "A dictionary limit of 0 stands for none", text, 0);
    greedy("limit-1", "The dictionary is emptied after every phrase", text, 1);
    greedy("limit-4", "The dictionary restarts at a power of two", text, 4);
    greedy("limit-13", "The dictionary restarts inside a block", text, 13);
    greedy("limit-largest", "A dictionary limit of 2^31 - 1", text, Integer.MAX_VALUE);
    valid(
        "restart-at-block",
        "The dictionary restarts between blocks",
        member(2).block('a', pair(1, 'b')).block('c', pair(1, 'd')),
        "aabccd");
    byte[] members = join(greedy(text, 3), greedy(text, 0), greedy(text, 5));
    suite.valid("member-limits", "Each member has its limit", members, join(text, text, text));
  }

  private void provisionalPairs() throws IOException {
    long abc = pair(2, 'c');
    valid(
        "provisional", "The phrase goes on after a flush", start().flush('a').block(abc), "aababc");
    valid(
        "provisional-in-block",
        "A provisional pair ends a block of others, and takes no number",
        member(LIMIT).flush('a', pair(1, 'b'), 'a').block(abc, pair(3, 'd')),
        "aababcabcd");
    valid(
        "provisional-just-as-long",
        "The finished phrase adds nothing",
        start().flush(pair(1, 'b')).block(pair(1, 'b')),
        "aabab");
    valid(
        "provisional-twice",
        "A provisional pair continues another",
        start().flush('a').flush(pair(1, 'b')).block(abc),
        "aababc");
    valid(
        "provisional-then-flush",
        "A block finishes one phrase and begins the next",
        start().flush('a').flush(abc, pair(1, 'b')).block(pair(3, 'd')),
        "aababcabcd");
    valid(
        "provisional-first",
        "The first pair of a member is provisional",
        member(LIMIT).flush('a').block('a', pair(1, 'b')),
        "aab");
    valid(
        "provisional-at-limit",
        "A provisional pair does not restart the dictionary",
        member(3).flush('a', pair(1, 'b'), 'a').block(abc, 'x', pair(1, 'y')),
        "aababcxxy");
    valid(
        "provisional-other-parent",
        "The phrase begins with the same bytes, by way of an equal phrase",
        member(LIMIT).block('a', 'a', pair(2, 'b')).flush(pair(1, 'b')).block(pair(3, 'c')),
        "aaababc");
  }

  private void badHeaders() throws IOException {
    String version = "the version is not 1";
    byte[] second = new Lz78(2, LIMIT).block(PAIRS).end(TEXT);
    suite.invalid("version-0", version, new Lz78(0, LIMIT).block(PAIRS).end(TEXT));
    suite.invalid("version-2", version, second);
    suite.invalid("second-version", version, join(greedy(TEXT, LIMIT), second));
    String limit = "the dictionary limit is 2^31 or more";
    suite.invalid("limit", limit, member(1L << 31).block(PAIRS).end(TEXT));
  }

  private void badPairs() throws IOException {
    String parent = "a parent is not below its phrase";
    invalid("parent-itself", parent, start().block(pair(3, 'c')), "aabc");
    invalid("parent-ahead", parent, start().block('x', 'y', pair(7, 'c')), "aabxyc");
    invalid(
        "parent-before-restart",
        parent,
        member(3).block('a', 'b', 'c', 'x', 'y', pair(3, 'z')),
        "abcxycz");
    String noPairs = "a provisional block has no pairs";
    invalid("provisional-no-pairs", noPairs, start().flush().block('c'), "aabc");
    suite.invalid(
        "provisional-trailer",
        noPairs,
        member(LIMIT).block(PAIRS).end(Lz78.PROVISIONAL, TEXT.length, NaiveWriter.crc(TEXT)));
    String broken = "a pair does not continue the provisional pair";
    long ab = pair(1, 'b');
    invalid("provisional-other-bytes", broken, start().flush('x').block(pair(2, 'c')), "aabxbc");
    invalid("provisional-withdrawn", broken, start().flush('x').block(pair(2, 'c')), "aababc");
    invalid("provisional-shorter", broken, start().flush(ab).block('a'), "aabab");
    invalid("provisional-repeated", broken, start().flush(ab).flush(ab).block(ab), "aabab");
    invalid(
        "provisional-last", "the trailer follows a provisional pair", start().flush(ab), "aabab");
  }

  private void badChecks() throws IOException {
    byte[] file = greedy(TEXT, LIMIT);
    String check = "a check is wrong";
    suite.invalid("check-of-header", check, flip(file, HEADER - 1));
    suite.invalid("check-of-block", check, flip(file, file.length - TRAILER - 1));
    suite.invalid("check-of-trailer", check, flip(file, file.length - 1));
    long crc = NaiveWriter.crc(TEXT);
    String length = "the length of the text is wrong";
    suite.invalid("length-short", length, member(0).block(PAIRS).end(0, TEXT.length - 1, crc));
    suite.invalid("length-long", length, member(0).block(PAIRS).end(0, TEXT.length + 1, crc));
    long high = TEXT.length + (1L << 32);
    suite.invalid("length-high-half", length, member(0).block(PAIRS).end(0, high, crc));
    suite.invalid(
        "crc",
        "the CRC-32 of the text is wrong",
        member(0).block(PAIRS).end(0, TEXT.length, crc ^ 1));
    suite.invalid("cut-in-header", CUT, Arrays.copyOf(file, HEADER - 2));
    suite.invalid("cut-after-header", CUT, Arrays.copyOf(file, HEADER));
    suite.invalid("cut-in-block", CUT, Arrays.copyOf(file, HEADER + 5));
    suite.invalid("cut-after-block", CUT, Arrays.copyOf(file, file.length - TRAILER));
    suite.invalid("cut-in-trailer", CUT, Arrays.copyOf(file, file.length - 4));
  }

  private void greedy(String name, String about, byte[] text, int limit) throws IOException {
    suite.valid(name, about, greedy(text, limit), text);
  }

  private static byte[] greedy(byte[] text, int limit) {
    long[] pairs = NaiveLz78.pairs(text, limit == 0 ? Integer.MAX_VALUE : limit);
    return member(limit).block(pairs).end(text);
  }

  private void valid(String name, String about, Lz78 blocks, String text) throws IOException {
    suite.valid(name, about, blocks.end(bytes(text)), bytes(text));
  }

  private void invalid(String name, String rule, Lz78 blocks, String text) throws IOException {
    suite.invalid(name, rule, blocks.end(bytes(text)));
  }

  /** Begins a member with the phrases 1 = a and 2 = ab. */
  private static Lz78 start() {
    return member(LIMIT).block('a', pair(1, 'b'));
  }

  private static Lz78 member(long limit) {
    return new Lz78(1, limit);
  }

  private static long pair(int parent, char last) {
    return 256L * parent + last;
  }
}

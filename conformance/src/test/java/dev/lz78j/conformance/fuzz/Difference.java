package dev.lz78j.conformance.fuzz;

import java.util.function.Predicate;

/** Why we and a peer may disagree on a file. {@code docs/fuzzing.md} justifies each. */
@SuppressWarnings("ImmutableEnumChecker") // The tests have no state.
enum Difference {
  TRAILING_ZEROS(Comparison::holdsWithoutPadding),
  ZEROS_BETWEEN_MEMBERS(Comparison::holdsWithoutInnerZeros),
  GZIP_HEADER_CRC(c -> c.ours().says("the CRC of the header")),
  GZIP_SUBFIELDS(c -> c.theirs().says("Extra subfield") && c.holdsAgainst(Peers::jdkGzip)),
  LZ4_DISTANCE_ZERO(c -> c.ours().says("a copy has distance 0")),
  LZ4_END_OF_BLOCK(
      c ->
          c.theirs().says("LZ4Exception")
              && c.holdsAgainst(Peers.lenientLz4(c.variant().format()))),
  LZ4_DEPENDENT_BLOCKS(
      c -> c.theirs().says("Dependent block") && c.holdsAgainst(Peers::commonsLz4Frames)),
  LZ4_LAST_TOKEN(c -> c.theirs().says("Premature end of data")),
  LZ4_LEGACY_FRAME(c -> c.ours().accepted() && c.contains(0x02, 0x21, 0x4c, 0x18)),
  LZ4_EMPTY_STORED_BLOCK(c -> c.contains(0, 0, 0, 0x80)),
  SNAPPY_CHUNK_SIZE(c -> c.ours().says("a chunk does not end", "a chunk ends before")),
  ZSTD_HUFFMAN_END(c -> c.ours().says("a Huffman stream does not end", "has no end mark")),
  ZSTD_WINDOW(c -> c.ours().says("outside the window")),
  ZSTD_HUGE_WINDOW(c -> c.theirs().says("requires too much memory")),
  Z_HEADER(c -> c.ours().says("reserved flags", "codes of")),
  Z_NINE_BITS(c -> c.file().length > 256 && (c.file()[2] & 0x1f) == 9),
  Z_ZEROS(c -> c.ours().says("ends in zeros")),
  Z_PARTIAL_CODE(c -> c.ours().says("truncated"));

  private final Predicate<Comparison> test;

  Difference(Predicate<Comparison> test) {
    this.test = test;
  }

  boolean explains(Comparison comparison) {
    // Only one difference can make two texts of one file.
    boolean twoTexts = comparison.ours().accepted() && comparison.theirs().accepted();
    return (!twoTexts || this == Z_NINE_BITS) && test.test(comparison);
  }
}

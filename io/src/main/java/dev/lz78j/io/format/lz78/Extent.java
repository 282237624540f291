package dev.lz78j.io.format.lz78;

import dev.lz78j.io.Member;

/**
 * A member that was measured without being decoded.
 *
 * @param number its place in the file, from 1
 * @param isSound false if damage was noticed, in spite of which it could be measured
 */
record Extent(long number, Member member, int dictionaryLimit, boolean isSound) {
  /** What stands before the first member. */
  static final Extent START = new Extent(0, new Member(0, 0, 0, 0, 0), Integer.MAX_VALUE, true);

  /** Returns the offset in the file behind the member. */
  long end() {
    return member.offset() + member.size();
  }

  /** Returns the length of the text up to the member's end. */
  long textEnd() {
    return member.textOffset() + member.length();
  }
}

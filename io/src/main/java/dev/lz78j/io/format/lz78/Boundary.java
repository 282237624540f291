package dev.lz78j.io.format.lz78;

import dev.lz78j.io.Member;

/**
 * A place between members, where a reader can start.
 *
 * @param members how many come before it, or a negative number if they were not counted
 * @param offset where it is in the file
 * @param textOffset where it is in the text
 */
record Boundary(long members, long offset, long textOffset) {
  static final Boundary START = new Boundary(0, 0, 0);

  /** Returns the start of a member of which nothing else is known. Its text counts from 0. */
  static Boundary foundAt(long offset) {
    return offset == 0 ? START : new Boundary(Long.MIN_VALUE, offset, 0);
  }

  /** Returns the end of the member that comes next. */
  Boundary past(Member next) {
    return new Boundary(members + 1, next.offset() + next.size(), textOffset + next.length());
  }
}

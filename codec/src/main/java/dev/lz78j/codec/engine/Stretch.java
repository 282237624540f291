package dev.lz78j.codec.engine;

import dev.lz78j.codec.index.Kernel;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;

/** What the {@link Lookout} sends to the {@link Engines}, in the order of the text. */
sealed interface Stretch {
  /**
   * Bytes to scan, which are in memory.
   *
   * @param expectedLength about how long the whole text is, or 0
   */
  record Pages(TextSource text, long expectedLength) implements Stretch {}

  /**
   * A segment to index, whose parse is the receiver's. The scanner may have had its first bytes.
   *
   * @param origin where in the text it starts
   * @param q the context length to start with
   * @param isLast whether the text ends with it
   */
  record Repeats(Parse parse, long origin, int q, boolean isLast) implements Stretch {}

  /**
   * The beginning of the segment that comes next, for a head start on its tree.
   *
   * @param growth how many times as large its kernel is expected to become
   */
  record Preview(Parse parse, long origin, int q, double growth) implements Stretch {}

  /** The whole text to index, and its first kernel. */
  record Whole(Parse parse, Kernel kernel) implements Stretch {}

  /** No more text for now. The scanner is to know the unfinished phrase. */
  record Pause() implements Stretch {}

  /** No more text. */
  record End() implements Stretch {}
}

package dev.lz78j.codec;

import java.io.Closeable;
import java.io.IOException;

/**
 * A cursor over the LZ78 phrases of a text. They are computed as it moves, and none is stored.
 *
 * <pre>{@code
 * try (Phrases phrases = Lz78.phrases(grammar)) {
 *   while (phrases.next()) {
 *     System.out.println(phrases.parent() + "\t" + phrases.lastByte());
 *   }
 * }
 * }</pre>
 *
 * <p>Phrases count from 1, and again from 1 when the dictionary restarts. If the text ends inside a
 * phrase, the last one repeats the earlier phrase that it equals.
 */
public interface Phrases extends Closeable {
  /** Moves to the next phrase, or returns false if there is none. */
  boolean next() throws IOException;

  /** Returns the number of the phrase that this one extends, or 0 for the empty string. */
  int parent();

  /** Returns the byte that this phrase adds to its parent, from 0 to 255. */
  int lastByte();

  /** Returns the length of this phrase in bytes. */
  int length();
}

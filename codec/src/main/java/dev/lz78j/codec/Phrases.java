package dev.lz78j.codec;

import java.io.Closeable;
import java.io.IOException;

/**
 * A cursor over the LZ78 phrases of a text. Each phrase is an earlier phrase, its <em>parent</em>,
 * followed by one more byte. They are computed as the cursor moves.
 *
 * <pre>{@code
 * try (Phrases phrases = Lz78.phrases(grammar)) {
 *   while (phrases.next()) {
 *     System.out.println(phrases.parent() + "\t" + phrases.lastByte());
 *   }
 * }
 * }</pre>
 *
 * <p>Phrases are numbered from 1, and again from 1 when the dictionary restarts. If the text ends
 * inside a phrase, the last one repeats the earlier phrase that it equals: {@code abab} gives (0,
 * a), (0, b), (1, b), and {@code aba} gives (0, a), (0, b), (0, a).
 *
 * <p>A cursor starts before the first phrase, and is for one thread at a time. Close it to release
 * its memory and its source.
 */
public interface Phrases extends Closeable {
  /**
   * Moves to the next phrase. After a failure, every further call fails too.
   *
   * @return false if there are no more phrases
   * @throws LimitExceededException if the text or the dictionary outgrows a limit
   * @throws IOException if the source is damaged or cannot be read, the thread is interrupted, or
   *     the cursor is closed
   */
  boolean next() throws IOException;

  /**
   * Returns the number of the phrase that this one extends.
   *
   * @return an earlier phrase's number, from 1, or 0 if this phrase is a single byte
   * @throws IllegalStateException unless the last call of {@link #next} returned true
   */
  int parent();

  /**
   * Returns the byte that this phrase adds to its parent.
   *
   * @return a value from 0 to 255
   * @throws IllegalStateException unless the last call of {@link #next} returned true
   */
  int lastByte();

  /**
   * Returns the length of this phrase.
   *
   * @return a number of bytes, from 1
   * @throws IllegalStateException unless the last call of {@link #next} returned true
   */
  int length();
}

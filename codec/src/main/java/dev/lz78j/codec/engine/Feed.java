package dev.lz78j.codec.engine;

import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What the states of the {@link Lookout} share: the text as it is read, the way to the engines, and
 * what has come of both so far.
 */
final class Feed implements TextSource {
  /** A shorter text is done before an index would help. */
  private static final long MIN_LENGTH = 1 << 18;

  private static final long MAX_PAUSE = 1 << 30;
  private static final int MEAN_OVER_PHRASES = 8192;

  final Request request;
  private final CRC32 crc = new CRC32();
  private @Nullable TextSource text;
  private long position;

  private long phrases;
  private long covered;
  private double phraseLength = Planner.BASE_PHRASE_LENGTH;

  private long quietUntil = MIN_LENGTH;
  private long pause;

  Feed(Request request) {
    this.request = request;
  }

  /** Makes {@code piece} the text that is read next. */
  void open(TextSource piece) {
    text = piece;
  }

  /** Returns whether the latest piece may have more bytes. */
  boolean isOpen() {
    return text != null;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = text == null ? -1 : text.read(target, offset, length);
    if (count < 0) {
      text = null;
    } else {
      position += count;
      crc.update(target, offset, count);
    }
    return count;
  }

  /** Returns the length of the text that was read. */
  long position() {
    return position;
  }

  int crc32() {
    return (int) crc.getValue();
  }

  /** Moves the mean length towards that of a batch, by more the more phrases it has. */
  void observe(PhraseBatch batch) {
    long bytes = Math.max(0, batch.end() - covered);
    phraseLength += (bytes - batch.size() * phraseLength) / MEAN_OVER_PHRASES;
    phrases += batch.size();
    covered = batch.end();
  }

  /** Returns about how much of the text the engines have done. */
  long covered() {
    return covered;
  }

  /** Returns the length of the latest phrases. */
  double phraseLength() {
    return phraseLength;
  }

  /** Returns about the number of entries in the dictionary. */
  long entries() {
    return phrases % request.scheme().capacity();
  }

  /** Returns whether it is too soon to look for repeats. */
  boolean isQuiet() {
    return position < quietUntil;
  }

  /**
   * Stays quiet over several times the text that was {@code tried} in vain, and longer each time.
   */
  void rest(long tried) {
    pause = Math.min(Math.max(2 * pause, 4 * Math.min(tried, MAX_PAUSE)), MAX_PAUSE);
    quietUntil = position + pause;
  }

  /** Forgets the tries that were in vain. */
  void succeed() {
    pause = 0;
  }

  /** Returns whether there was a try, and the latest was in vain. */
  boolean hasTriedInVain() {
    return pause > 0;
  }
}

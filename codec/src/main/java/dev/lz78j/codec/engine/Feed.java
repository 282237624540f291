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

  /** A stream is taken to be so many times as long as what has come of it. */
  private static final int STREAM_FACTOR = 16;

  /** About how far a decoder on another thread is ahead. */
  private static final int DECODER_LEAD = 3 << 18;

  private static final int MEAN_OVER_PHRASES = 8192;

  final Request request;
  private final long knownLength;
  private final CRC32 crc = new CRC32();
  private @Nullable TextSource text;
  private long position;

  private long phrases;
  private long covered;
  private double phraseLength = PhraseModel.USUAL_LENGTH;

  private long quietUntil = MIN_LENGTH;
  private long pause;

  /** The {@code knownLength} of the text is -1 if there is none. */
  Feed(Request request, long knownLength) {
    this.knownLength = knownLength;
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

  /** Returns about how long the whole text is. */
  double expectedLength() {
    double fraction = request.fractionRead().getAsDouble();
    if (knownLength >= 0) {
      return (double) knownLength;
    }
    long decoded = position + (request.threads() > 1 ? DECODER_LEAD : 0);
    return fraction > 0 ? (double) decoded / fraction : (double) position * STREAM_FACTOR;
  }

  /** Returns that length if there is evidence for it, and else 0. */
  long likelyLength() {
    return mayStall() ? 0 : (long) expectedLength();
  }

  /** Returns whether a read may wait for a producer. */
  boolean mayStall() {
    return knownLength < 0 && Double.isNaN(request.fractionRead().getAsDouble());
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

  /** Returns the model of a text that goes on from the latest phrases. */
  PhraseModel model() {
    return new PhraseModel(request.scheme(), phraseLength);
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

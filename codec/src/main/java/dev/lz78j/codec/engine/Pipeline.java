package dev.lz78j.codec.engine;

import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.support.Background;
import dev.lz78j.codec.support.HandOff;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The one way of a text to its phrases.
 *
 * <pre>
 * the caller's thread:  read → detect → find repeats ─┐                ┌→ write
 * the engines' thread:                                └→ scan or index ┘
 * </pre>
 *
 * <p>The {@link Lookout} reads ahead and the {@link Engines} follow, which never touch a source, a
 * sink or a listener. With one thread, the stages take turns.
 */
final class Pipeline implements AutoCloseable {
  /** The engines go on for some milliseconds while the caller reads or writes. */
  private static final int BATCHES_AHEAD = 16;

  private final Feed feed;
  private final Checkpoint checkpoint;
  private final Engines engines;
  private final HandOff<Stretch, PhraseBatch> handOff;

  /** Is made at the first read, and is gone after the last. */
  private @Nullable Lookout lookout;

  private boolean isLastPiece;
  private boolean isEnded;
  private @Nullable IOException damage;

  private Pipeline(Feed feed, Checkpoint checkpoint, byte[] unfinished) {
    this.feed = feed;
    this.checkpoint = checkpoint;
    engines = new Engines(feed.request, checkpoint, unfinished);
    handOff = new HandOff<>(engines, PhraseBatch::new);
  }

  /** Begins behind the prefix of the request, if any, whose last phrase {@code start} finishes. */
  private static Pipeline behindPrefix(Feed feed, TextSource start) throws IOException {
    Checkpoint checkpoint = new Checkpoint(feed.request.scheme(), feed.request.memory());
    Prefix prefix = feed.request.prefix();
    byte[] rest = prefix == null ? new byte[0] : prefix.continueWith(start, checkpoint);
    return new Pipeline(feed, checkpoint, rest);
  }

  /** Begins a text that is {@linkplain #append appended} in pieces, and has no prefix. */
  static Pipeline open(Request request) {
    Checkpoint start = new Checkpoint(request.scheme(), request.memory());
    return new Pipeline(new Feed(request, -1), start, new byte[0]);
  }

  /** Begins on all of a text of this {@code length}, which is -1 if it is not known. */
  static Pipeline of(TextSource text, long length, Request request) throws IOException {
    Feed feed = new Feed(request, length);
    feed.open(text);
    Pipeline pipeline = behindPrefix(feed, feed);
    pipeline.end();
    return pipeline;
  }

  /** Indexes a whole text, and meanwhile reads the {@code checked} copy of it, if there is one. */
  static Pipeline of(Stretch.Whole text, @Nullable TextSource checked, Request request)
      throws IOException {
    Feed feed = new Feed(request, text.kernel().textLength());
    Pipeline pipeline = behindPrefix(feed, text.kernel().text());
    if (checked != null) {
      feed.open(checked);
      pipeline.lookout = new Lookout.Check(feed, text.kernel().textLength());
    }
    pipeline.handOff.add(text);
    pipeline.detachFor(text.kernel().textLength());
    pipeline.end();
    return pipeline;
  }

  /** Appends a piece, once the batches have run out. It is read before they run out again. */
  void append(TextSource piece) {
    feed.open(piece);
  }

  /** Once the batches have run out, makes the next ones cover all the text so far. */
  void pause() {
    lookout = lookout == null ? null : lookout.pause();
    handOff.add(new Stretch.Pause());
  }

  /** Says that nothing more will be appended. */
  void end() {
    isLastPiece = true;
  }

  /** Finds the next phrases. Returns false if there are none without more text. */
  boolean next(PhraseBatch batch) throws IOException {
    while (true) {
      boolean isReading = feed.isOpen() && damage == null;
      if (!isReading && isLastPiece && !isEnded) {
        finishReading();
      }
      if (take(batch)) {
        feed.observe(batch);
        return true;
      }
      if (!isReading) {
        batch.clear();
        if (isEnded) {
          handOff.close();
        }
        Background.rethrow(damage);
        return false;
      }
      read();
    }
  }

  private boolean take(PhraseBatch batch) throws IOException {
    if (!handOff.isDetached()) {
      return handOff.runHere(lead(), batch);
    }
    PhraseBatch found = handOff.take(lead());
    if (found != null) {
      batch.swap(found);
    }
    return found != null;
  }

  /** Returns how many stretches may wait. Between two pieces, only a trial keeps its lead. */
  private int lead() {
    return lookout != null && !isEnded && (feed.isOpen() || lookout instanceof Trial)
        ? lookout.lead()
        : 0;
  }

  private void read() throws IOException {
    Interrupts.check();
    lookout = lookout == null ? Lookout.first(feed, handOff) : lookout;
    try {
      lookout = lookout.read();
    } catch (IOException e) {
      // The little that waits for the scanner is scanned, so that the threads change no output.
      if (!(lookout instanceof Watch)) {
        throw e;
      }
      damage = e;
      isEnded = true;
    }
    detachFor(feed.position());
  }

  private void finishReading() {
    isEnded = true;
    lookout = lookout == null ? null : lookout.end();
    handOff.add(new Stretch.End());
  }

  private void detachFor(long length) {
    if (feed.request.threads() > 1
        && length > Background.WORTHWHILE_LENGTH
        && !handOff.isDetached()) {
      handOff.detach("lz78j-engine", BATCHES_AHEAD);
    }
  }

  Feed feed() {
    return feed;
  }

  /** Returns the engines, for use while no batch is due. */
  Engines engines() {
    return engines;
  }

  /** Returns the checkpoint, for use while no batch is due. */
  Checkpoint checkpoint() {
    return checkpoint;
  }

  @Override
  public void close() {
    handOff.close();
    engines.close();
    if (lookout != null) {
      lookout.close();
    }
  }
}

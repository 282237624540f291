package dev.lz78j.codec.engine;

import dev.lz78j.codec.index.SuffixTree;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.support.HandOff;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/**
 * The second stage of the {@link Pipeline}: it turns each stretch into phrases, by the engine that
 * the stretch is for. One engine leaves the other a {@link Checkpoint} and the unfinished phrase.
 */
final class Engines implements HandOff.Stage<Stretch, PhraseBatch>, AutoCloseable {
  /** The engine that has the checkpoint, if any. */
  sealed interface Phase extends AutoCloseable permits Idle, Scanning, Preparing, Indexing {
    /** Returns whether it has text left to work on. */
    default boolean isBusy() {
      return false;
    }

    /** Finds some phrases, maybe none, and returns the phase that follows. */
    default Phase step(PhraseBatch out) throws IOException {
      return this;
    }

    /** Once it is not busy, returns the text that has arrived since the checkpoint. */
    byte[] stop() throws IOException;

    @Override
    void close();
  }

  /** Between two engines, with the text that has arrived since the checkpoint. */
  record Idle(ByteArrayInputStream unfinished) implements Phase {
    Idle(byte[] unfinished) {
      this(new ByteArrayInputStream(unfinished));
    }

    @Override
    public byte[] stop() {
      return unfinished.readAllBytes();
    }

    @Override
    public void close() {}
  }

  private final Request request;
  private final Checkpoint checkpoint;
  private Phase phase;

  // What the index engine has done.
  private long indexedLength;
  private long kernelSize;
  private boolean hasGivenUp;

  private long position;

  /** Goes on from {@code checkpoint}, behind which the {@code unfinished} bytes have been read. */
  Engines(Request request, Checkpoint checkpoint, byte[] unfinished) {
    this.request = request;
    this.checkpoint = checkpoint;
    phase = new Idle(unfinished);
    position = checkpoint.position();
  }

  @Override
  public void begin(Stretch stretch) throws IOException {
    if (stretch instanceof Stretch.Pages pages) {
      checkpoint.expect(pages.expectedLength());
      scanning().add(pages.text());
    } else if (stretch instanceof Stretch.Repeats repeats) {
      SuffixTree begun = phase instanceof Preparing preparing ? preparing.take() : null;
      phase = Indexing.of(repeats, stop(), begun, checkpoint, request);
    } else if (stretch instanceof Stretch.Preview preview) {
      Preparing preparing = new Preparing(stop(), request.memory());
      phase = preparing;
      preparing.build(preview, (int) Math.max(0, preview.origin() - checkpoint.position()));
    } else if (stretch instanceof Stretch.Whole whole) {
      phase = Indexing.of(whole, checkpoint, request);
    } else if (stretch instanceof Stretch.Pause) {
      scanning();
    } else if (!(phase instanceof Idle idle && idle.unfinished().available() == 0)) {
      scanning().end();
    }
  }

  @Override
  public boolean next(PhraseBatch out) throws IOException {
    out.clear();
    while (out.size() == 0 && phase.isBusy()) {
      Phase before = phase;
      phase = before.step(out);
      if (before instanceof Indexing indexing) {
        indexedLength += out.size() == 0 ? 0 : out.end() - position;
        kernelSize = Math.max(kernelSize, indexing.kernelSize());
        hasGivenUp |= phase instanceof Scanning;
      }
      position = out.size() == 0 ? position : out.end();
    }
    return out.size() > 0;
  }

  /** After a pause, appends the phrase that would be the last if the text ended here. */
  void addLastPhrase(PhraseBatch out) {
    ((Scanning) phase).addLastPhrase(out);
  }

  long indexedLength() {
    return indexedLength;
  }

  long kernelSize() {
    return kernelSize;
  }

  /** Returns whether the scanner had to take over from an index that lacked memory. */
  boolean hasGivenUp() {
    return hasGivenUp;
  }

  @Override
  public void close() {
    phase.close();
    phase = new Idle(new byte[0]);
    checkpoint.close();
  }

  private Scanning scanning() {
    if (phase instanceof Idle idle) {
      phase = new Scanning(checkpoint, idle.unfinished()::read, 0, request.memory());
    }
    return (Scanning) phase;
  }

  /** Leaves the checkpoint to another engine, and returns the text that has arrived since. */
  private byte[] stop() throws IOException {
    try (Phase last = phase) {
      return last.stop();
    }
  }
}

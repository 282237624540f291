package dev.lz78j.io;

import dev.lz78j.codec.index.IndexEngine;
import dev.lz78j.codec.index.Kernel;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The index engine at work on the start of a text, or all of it, and beside it the checksums. */
final class IndexedPrefix implements AutoCloseable {
  final IndexEngine engine;

  /** The engine's first kernel, which outlives a doubling to serve as the text. */
  private final Kernel kernel;

  /** Where the tokens came from, unless from a grammar or a whole parse. */
  private final @Nullable Recording recording;

  private @Nullable Background checker;
  private int crc;
  private long emitted;

  IndexedPrefix(IndexEngine engine, @Nullable Recording recording, int threads) throws IOException {
    this.engine = engine;
    this.recording = recording;
    kernel = engine.kernel();
    if (isFollowed()) {
      engine.expectMoreText();
    }
    if (threads > 1 && kernel.textLength() > Background.WORTHWHILE_LENGTH) {
      checker = new Background("lz78j-checker", this::check);
    } else {
      check();
    }
  }

  /** Finds the next phrases. */
  boolean next(PhraseBatch batch) throws IOException {
    if (checker != null) {
      checker.checkFailure();
    }
    boolean more = engine.next(batch);
    emitted += batch.size();
    return more;
  }

  /** Returns how many entries all batches so far have had. */
  long emitted() {
    return emitted;
  }

  /** Returns whether the input goes on after this prefix. */
  boolean isFollowed() {
    return recording != null && !recording.isComplete;
  }

  /** Waits until all checksums of the prefix have held, and returns its CRC-32. */
  int awaitCrc32() throws IOException {
    if (checker != null) {
      checker.await();
    }
    return crc;
  }

  /** Returns the prefix from {@code position} on. */
  TextSource textFrom(long position) throws IOException {
    TextSource text = kernel.text();
    text.skip(position);
    return text;
  }

  /** Returns what the input holds after the prefix, once its checksums have held. */
  TextSource textAfter() throws IOException {
    return recording != null && isFollowed()
        ? recording.expandAfter(kernel)
        : (target, offset, length) -> -1;
  }

  @Override
  public void close() {
    if (checker != null) {
      checker.close();
    }
  }

  private void check() throws IOException {
    if (recording != null) {
      recording.checks().verify(kernel.text());
    }
    crc = kernel.crc32();
  }
}

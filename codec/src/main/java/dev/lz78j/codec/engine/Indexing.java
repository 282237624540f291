package dev.lz78j.codec.engine;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.index.IndexEngine;
import dev.lz78j.codec.index.Kernel;
import dev.lz78j.codec.index.SuffixTree;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.support.Loan;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The index engine at work on a parse. The index is on loan, unless it was asked for or is leaner
 * than the scanner's dictionary. If it is lost, the scanner goes on with the text of the kernel.
 */
final class Indexing implements Engines.Phase {
  /** With less text to go, the scanner soon finds out by itself whether its dictionary fits. */
  private static final long LONG_SCAN = 1L << 30;

  private final Stretch.Repeats segment;
  private final Kernel kernel;
  private final MemoryBudget kernelMemory;
  private final Checkpoint checkpoint;
  private final Request request;
  private final Planner planner;
  private final double expectedPhrases;
  private final Loan loan;

  // These belong to whoever uses the loan.
  private @Nullable SuffixTree begun;
  private @Nullable IndexEngine engine;
  private boolean isLost;

  // How far the engine has come.
  private long position;
  private long phrases;
  private int unlisted;
  private int kernelSize;

  private Indexing(
      Stretch.Repeats segment,
      Kernel kernel,
      MemoryBudget kernelMemory,
      Checkpoint checkpoint,
      Request request) {
    this.segment = segment;
    this.kernel = kernel;
    this.kernelMemory = kernelMemory;
    this.checkpoint = checkpoint;
    this.request = request;
    planner = new Planner(segment.parse(), request.scheme());
    expectedPhrases = planner.dictionarySize();
    boolean isNeeded =
        request.engine() == Engine.INDEX
            || (segment.isLast()
                && planner.memory(segment.q()) < planner.leanMemory(expectedPhrases));
    loan =
        isNeeded
            ? Loan.forGood(request.memory().account("the index engine"), this::drop)
            : request.memory().borrow("the index engine", this::drop);
  }

  /**
   * Begins on a segment. If a phrase began before it, that is among the {@code unfinished} bytes.
   */
  static Indexing of(
      Stretch.Repeats segment,
      byte[] unfinished,
      @Nullable SuffixTree begun,
      Checkpoint checkpoint,
      Request request)
      throws IOException {
    Parse parse = segment.parse();
    long origin = Math.min(segment.origin(), checkpoint.position());
    MemoryBudget memory = request.memory().account("the kernel");
    parse.prepend(unfinished, (int) (segment.origin() - origin), memory);
    Indexing indexing =
        new Indexing(
            new Stretch.Repeats(parse, origin, segment.q(), segment.isLast()),
            Kernel.of(parse, segment.q(), memory),
            memory,
            checkpoint,
            request);
    indexing.begun = begun;
    return indexing;
  }

  /** Begins on the whole text, whose kernel stays the sender's. */
  static Indexing of(Stretch.Whole text, Checkpoint checkpoint, Request request) {
    return new Indexing(
        new Stretch.Repeats(text.parse(), 0, text.kernel().q(), true),
        text.kernel(),
        request.memory().account("the kernel"),
        checkpoint,
        request);
  }

  @Override
  public boolean isBusy() {
    return true;
  }

  @Override
  public Engines.Phase step(PhraseBatch out) throws IOException {
    loan.beginUse();
    try {
      if (!isLost) {
        return index(out) ? this : finish();
      }
    } catch (LimitExceededException e) {
      loan.callIn();
      if (request.engine() == Engine.INDEX || isHopeless()) {
        throw e;
      }
    } finally {
      loan.endUse();
    }
    return giveWay();
  }

  @Override
  public byte[] stop() {
    throw new IllegalStateException("an index is busy until it ends");
  }

  /** Returns the size of the latest kernel that was indexed, or 0. */
  int kernelSize() {
    return kernelSize;
  }

  @Override
  public void close() {
    loan.close();
    segment.parse().close();
    kernelMemory.close();
  }

  /**
   * Returns false with the last phrases, so that the loan cannot be lost between them and the end.
   */
  private boolean index(PhraseBatch out) throws IOException {
    if (engine == null) {
      Parse parse = segment.parse();
      IndexEngine.Start start = new IndexEngine.Start(segment.origin(), kernel, begun);
      begun = null;
      engine =
          segment.isLast()
              ? IndexEngine.toEnd(parse, start, checkpoint, loan.memory())
              : IndexEngine.followed(parse, start, checkpoint, loan.memory());
    }
    engine.next(out);
    position = engine.position();
    phrases += out.size();
    unlisted = engine.unlisted();
    kernelSize = engine.kernelSize();
    out.endAt(position);
    return !engine.hasEnded();
  }

  private Engines.Phase finish() throws IOException {
    long end = segment.origin() + kernel.textLength();
    byte[] unfinished = new byte[segment.isLast() ? 0 : (int) (end - checkpoint.position())];
    if (unfinished.length > 0) {
      rest().read(unfinished, 0, unfinished.length);
    }
    close();
    return new Engines.Idle(unfinished);
  }

  /** The phrases are the same for both engines, so going back repeats those that are unlisted. */
  private Scanning giveWay() throws IOException {
    loan.close();
    segment.parse().close();
    TextSource rest = rest();
    MemoryBudget memory = kernelMemory;
    TextSource once =
        (target, offset, length) -> {
          int count = rest.read(target, offset, length);
          if (count < 0) {
            memory.close();
          }
          return count;
        };
    return new Scanning(checkpoint, once, unlisted, request.memory());
  }

  /** Returns the text from the checkpoint on. */
  private TextSource rest() throws IOException {
    TextSource text = kernel.text();
    text.skip(checkpoint.position() - segment.origin());
    return text;
  }

  /**
   * Returns whether the scanner would take long, only to be refused too. In the most repetitive
   * text, the number of phrases still grows with the root of the length.
   */
  private boolean isHopeless() {
    double done = (double) (position - segment.origin());
    double least =
        phrases == 0 ? expectedPhrases / 2 : phrases * Math.sqrt(kernel.textLength() / done);
    return kernel.textLength() - done > LONG_SCAN
        && planner.leanMemory(Math.min(least, Planner.MAX_ERROR * expectedPhrases))
            > request.memory().available() + checkpoint.footprint();
  }

  private void drop() {
    engine = null;
    isLost = true;
  }
}

package dev.lz78j.codec.index;

import static java.util.Objects.requireNonNull;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.Factorizer;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Factorizes a parse without expanding it, and does the paper's doubling on the longest phrase. The
 * parse is a text or any stretch of one.
 *
 * <p>When the side trie has cost as much as a rebuild would, q is doubled and the dictionary is
 * superimposed on the new suffix tree. So a few long phrases do not inflate the kernel, and the
 * time lost to either choice is within a constant factor of the time for the other.
 *
 * <p>If more text follows, the engine moves its {@link Checkpoint} along. If not, it spares that
 * memory, and the checkpoint stays behind by {@link #unlisted} phrases.
 */
public abstract sealed class IndexEngine implements Factorizer, AutoCloseable
    permits Lz78Indexer, LzwIndexer, LzjdIndexer {
  // What things cost, in steps of the side trie.
  static final int SIDE_STEPS_PER_PHRASE = 12;
  private static final int STEPS_PER_KERNEL_BYTE = 4;
  private static final int STEPS_PER_PHRASE = 4;

  final Checkpoint checkpoint;
  final long textLength;

  /** Where the parse starts in the whole text. All other positions here are within the parse. */
  long origin;

  /** Whether more text follows, to which the phrase that meets the end is left. */
  final boolean isFollowed;

  private final Parse parse;
  private final KernelEstimate estimate;
  private final int reserved;
  private final MemoryBudget memory;
  private @Nullable PhraseIndex index;
  private @Nullable Kernel kernel;
  private int q;
  private int kernelSize;
  private boolean outOfRoom;
  private @Nullable LimitExceededException refusal;

  /** Where the next phrase starts. */
  long position;

  /** The entries that the dictionary has gained since the checkpoint. */
  int unlisted;

  private boolean ended;

  IndexEngine(
      Parse parse, Checkpoint checkpoint, boolean isFollowed, int reserved, MemoryBudget budget) {
    this.parse = parse;
    this.checkpoint = checkpoint;
    this.isFollowed = isFollowed;
    this.reserved = reserved;
    estimate = new KernelEstimate(parse);
    memory = budget.account("the index engine");
    textLength = parse.length();
  }

  /**
   * Indexes the {@code parse} of the text from {@code checkpoint} on. A refusal leaves nothing
   * reserved, and the checkpoint as it was.
   *
   * @param q a power of two from 8 on
   */
  public static IndexEngine of(
      Parse parse, int q, Checkpoint checkpoint, boolean isFollowed, MemoryBudget memory)
      throws IOException {
    return of(parse, checkpoint.position(), q, checkpoint, isFollowed, memory);
  }

  /** Does the same with a parse that starts at {@code origin}, at or before the checkpoint. */
  public static IndexEngine of(
      Parse parse,
      long origin,
      int q,
      Checkpoint checkpoint,
      boolean isFollowed,
      MemoryBudget memory)
      throws IOException {
    IndexEngine engine;
    if (checkpoint.scheme() instanceof Scheme.Lzw) {
      engine = new LzwIndexer(parse, checkpoint, isFollowed, memory);
    } else if (checkpoint.scheme() instanceof Scheme.Lzjd) {
      engine = new LzjdIndexer(parse, checkpoint, isFollowed, memory);
    } else {
      engine = new Lz78Indexer(parse, checkpoint, isFollowed, memory);
    }
    engine.origin = origin;
    engine.position = checkpoint.position() - origin;
    engine.ended = engine.position == parse.length();
    try {
      engine.begin();
      engine.build(q);
    } catch (LimitExceededException e) {
      engine.close();
      throw e;
    }
    return engine;
  }

  /** After a {@link LimitExceededException}, another engine can go on from the checkpoint. */
  @Override
  public final boolean next(PhraseBatch batch) throws IOException {
    batch.clear();
    try {
      while (!ended && refusal == null && batch.size() == 0) {
        fill(batch);
      }
    } catch (LimitExceededException e) {
      // The phrases before it count as given out.
      refusal = e;
    }
    if (batch.size() == 0 && refusal != null) {
      throw refusal;
    }
    return batch.size() > 0;
  }

  private void fill(PhraseBatch batch) throws IOException {
    Interrupts.check();
    if (doublingPays(requireNonNull(index))) {
      doubleQ();
    }
    PhraseIndex current = requireNonNull(index);
    long pause = current.sideSteps() + STEPS_PER_KERNEL_BYTE * (long) kernelSize;
    while (!ended && !batch.isFull() && current.sideSteps() <= pause) {
      ended = !factorizeSome(current, batch);
    }
  }

  @Override
  public final long position() {
    return origin + position;
  }

  /** Returns how many of the phrases after the checkpoint have been given out. */
  public final int unlisted() {
    return unlisted;
  }

  /** Returns the current kernel, while the engine is open and has not been refused memory. */
  public final Kernel kernel() {
    return requireNonNull(kernel);
  }

  /** Returns the position in the whole text at which the parse starts. */
  public final long origin() {
    return origin;
  }

  /** Returns whether more text follows the parse. */
  public final boolean isFollowed() {
    return isFollowed;
  }

  /** Returns the size of the latest kernel. */
  public final int kernelSize() {
    return kernelSize;
  }

  /** Returns the bytes of memory that the index holds. */
  public final long footprint() {
    return memory.used();
  }

  /** Returns the current q. */
  public final int q() {
    return q;
  }

  /** Gives back the memory of the index. */
  @Override
  public final void close() {
    dropIndex();
    end();
  }

  private void dropIndex() {
    index = null;
    kernel = null;
    memory.close();
  }

  /** Finds a phrase or a few at the position. Returns false if a match met the end of the parse. */
  abstract boolean factorizeSome(PhraseIndex index, PhraseBatch out) throws LimitExceededException;

  /** Sets up what outlasts a change of q. */
  void begin() throws IOException {}

  /** Gives that back. */
  void end() {}

  /** Adds the unlisted entries to a new index. */
  void catchUp(PhraseIndex index) throws IOException {}

  /** Empties the dictionary before the phrase at the position. */
  final void restart(PhraseIndex index) {
    index.clear();
    checkpoint.dictionary().clear();
    checkpoint.moveTo(position());
    unlisted = 0;
  }

  /** Returns the number of entries. */
  final int size() {
    return checkpoint.dictionary().size() + unlisted;
  }

  private boolean doublingPays(PhraseIndex index) {
    long cost = STEPS_PER_KERNEL_BYTE * estimate.size(2 * q) + STEPS_PER_PHRASE * (long) size();
    return !outOfRoom
        && index.sideSteps() > cost
        && estimate.canDouble(q, (memory.available() + memory.used()) * 3 / 4);
  }

  private void doubleQ() throws IOException {
    try {
      build(2 * q);
    } catch (LimitExceededException e) {
      // The estimate was too hopeful. The q that fitted before gives the same phrases.
      outOfRoom = true;
      build(q);
    }
  }

  private void build(int newQ) throws IOException {
    dropIndex();
    try {
      kernel = Kernel.of(parse, newQ, memory);
      if (textLength > 0) {
        index = new PhraseIndex(kernel, reserved, checkpoint, memory);
        catchUp(index);
      }
    } catch (LimitExceededException e) {
      dropIndex();
      throw e;
    }
    q = newQ;
    kernelSize = kernel.size();
  }
}
